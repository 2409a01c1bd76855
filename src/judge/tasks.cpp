#include "judge/tasks.hpp"

#include <sstream>

#include "formats/defaults.hpp"

namespace judge {

namespace {

std::string codes(int first, int last) {
    std::string alphabet;
    for (int code = first; code <= last; ++code) alphabet += static_cast<char>(code);
    return alphabet;
}

std::vector<Task> rows() {
    constexpr std::string_view finders = "kmp-find z-find bm-find";
    constexpr std::size_t k = 1000;
    constexpr std::size_t m = k * k;
    constexpr Symbols letters = Symbols::letters;
    const std::string small = codes('a', 'z');
    const std::string capital = codes('A', 'Z');
    const std::string latin = small + capital;
    const std::string spaced = "ab " + codes('c', 'z') + capital;
    const std::string printable =
        spaced + codes('!', 'A' - 1) + codes('Z' + 1, 'a' - 1) + codes('z' + 1, '~');
    const std::string bytes = small + codes(33, 'a' - 1) + codes('z' + 1, 255);
    // MAI's longest pattern of tokens passes 65,536, which catches an index of 16 bits.
    // clang-format off
    return {
        {finders,        "leti",                  Shape::pattern_text,  letters, latin,   5 * m,   15 * k,  1, 0, 0},
        {finders,        "mai",                   Shape::text_pattern,  letters, small,   m,       10 * k,  1, 0, own_limits},
        {finders,        "mai-pattern-first",     Shape::pattern_text,  letters, small,   m,       10 * k,  1, 0, own_limits},
        {finders,        "mai-words",             Shape::pattern_text,  Symbols::words,   "", m / 2, 70 * k, 1, 0, own_limits},
        {finders,        "mai-numbers",           Shape::pattern_text,  Symbols::numbers, "", m / 2, 70 * k, 1, 0, own_limits, 10},
        {finders,        "cses-1753",             Shape::text_pattern,  letters, small,   m,       m,       1, 0, only_counts},
        {finders,        "acmp-202",              Shape::text_pattern,  letters, latin,   50 * k,  50 * k,  1, 0, 0},
        {finders,        "boj-1786",              Shape::text_pattern,  letters, spaced,  m,       m,       1, 0, 0},
        {finders,        "kattis-stringmatching", Shape::pattern_text,  letters, printable, 4 * m - 2, m, 1, 0, has_cases | own_pattern_limit},
        {finders,        "itmo-search",           Shape::pattern_text,  letters, latin,   m,       m,       1, 0, 0},
        {finders,        "rosalind-subs",         Shape::text_pattern,  letters, "ACGT",  k,       k,       1, 0, pattern_fits},
        {"kmp-find",     "luogu-p3375",           Shape::text_pattern,  letters, capital, m,       m,       1, 0, 0},
        {"kmp-find",     "cses-1732",             Shape::string_only,   letters, small,   m,       0,       0, 0, 0},
        {"kmp-find",     "itmo-prefix",           Shape::string_only,   letters, latin,   m,       0,       0, 0, 0},
        {"z-find",       "cses-1733",             Shape::string_only,   letters, small,   m,       0,       0, 0, 0},
        {"z-find",       "itmo-z",                Shape::string_only,   letters, latin,   m,       0,       0, 0, two_at_least},
        {"z-find",       "yosupo-zalgorithm",     Shape::string_only,   letters, small,   m / 2,   0,       0, 0, 0, 5},
        {"cyclic-shift", "leti",                  Shape::two_strings,   letters, latin,   5 * m,   5 * m,   1, 0, 0},
        {"cyclic-shift", "timus-1423",            Shape::sized_strings, letters, bytes,   m / 4,   m / 4,   1, 0, 0},
        {"aho-find",     "spbu",                  Shape::text_list,     letters, small,   m,       10 * k,  3 * k, 225 * k, own_limits | has_repeats},
        {"aho-find",     "leti",                  Shape::text_set,      letters, "ACGTN", 100 * k, 75,      3 * k, 225 * k, 0},
        {"aho-find",     "leti-overlaps",         Shape::text_set,      letters, "ACGTN", 100 * k, 75,      3 * k, 225 * k, 0},
        {"aho-find",     "leti-chains",           Shape::text_set,      letters, "ACGTN", 100 * k, 75,      3 * k, 225 * k, only_counts},
        {"aho-find",     "leti.no-overlap",       Shape::text_set,      letters, "ACGTN", 100 * k, 75,      3 * k, 225 * k, only_counts},
        {"aho-find",     "leti-cut",              Shape::text_set,      letters, "ACGTN", 100 * k, 75,      3 * k, 225 * k, only_counts},
        {"aho-find",     "leti-joker",            Shape::text_joker,    letters, "ACGTN", 100 * k, 40,      1, 0, has_jokers},
        {"aho-find",     "leti-joker-except",     Shape::text_joker,    letters, "ACGTN", 100 * k, 40,      1, 0, has_jokers | has_exception},
        {"aho-find",     "mai-words",             Shape::list_gap_text, Symbols::words,   "", m / 2, 70 * k, 3 * k, 100 * k, own_limits},
        {"aho-find",     "mai-numbers",           Shape::list_gap_text, Symbols::numbers, "", m / 2, 70 * k, 3 * k, 100 * k, own_limits, 10},
        {"aho-find",     "mai-words-joker",       Shape::pattern_text,  Symbols::words,   "", m / 2, 70 * k, 1, 0, has_jokers | own_limits},
        {"aho-find",     "mai-numbers-joker",     Shape::pattern_text,  Symbols::numbers, "", m / 2, 70 * k, 1, 0, has_jokers | own_limits, 10},
        {"aho-find",     "cses-2102",             Shape::text_set,      letters, small,   100 * k, m / 2,   m / 2, m / 2, only_counts | has_repeats},
        {"aho-find",     "cses-2103",             Shape::text_set,      letters, small,   100 * k, m / 2,   m / 2, m / 2, only_counts | has_repeats},
        {"aho-find",     "cses-2104",             Shape::text_set,      letters, small,   100 * k, m / 2,   m / 2, m / 2, only_counts | has_repeats},
        {"aho-find",     "kattis-stringmultimatching", Shape::set_text, letters, spaced,  200 * k, 100 * k, 100 * k, 100 * k, has_cases},
    };
    // clang-format on
}

}  // namespace

std::vector<Named> all_tasks() {
    std::vector<Named> tasks;
    for (const Task& task : rows()) {
        const std::string format(task.format);
        std::string options = " --format " + format;
        if (const std::size_t dot = options.find('.'); dot != std::string::npos)
            options.replace(dot, 1, " --");
        std::istringstream tools{std::string(task.tools)};
        for (std::string tool; tools >> tool;) {
            if (format == needlework::default_format(tool)) tasks.push_back({tool, task, tool});
            tasks.push_back({tool + "." + format, task, tool + options});
            if (tool != "bm-find" || !task.has_tokens()) continue;
            tasks.push_back({tool + "." + format + ".apostolico-giancarlo", task,
                             tool + options + " --variant apostolico-giancarlo"});
        }
    }
    return tasks;
}

}  // namespace judge
