#include "judge/problem/problem.hpp"

#include <cstdint>

#include "formats/defaults.hpp"
#include "judge/support/text.hpp"

namespace judge {

namespace {

std::string codes(int first, int last) {
    std::string alphabet;
    for (int code = first; code <= last; ++code) alphabet += static_cast<char>(code);
    return alphabet;
}

std::vector<Problem> rows() {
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
    constexpr std::size_t bits16 = 65'535;  // where no size is given, more is a silent case
    // clang-format off
    return {
        {finders,        "leti",                  Shape::pattern_text,  Answer::line,   letters, latin,   5 * m,   15 * k,  1, 0, open_alphabet},
        {finders,        "mai",                   Shape::text_pattern,  Answer::lines,  letters, small,   m,       10 * k,  1, 0, own_limits},
        {finders,        "mai-pattern-first",     Shape::pattern_text,  Answer::lines,  letters, small,   m,       10 * k,  1, 0, own_limits},
        {finders,        "mai-words",             Shape::pattern_text,  Answer::lines,  Symbols::words,   "", m / 2, bits16, 1, 0, own_limits},
        {finders,        "mai-numbers",           Shape::pattern_text,  Answer::lines,  Symbols::numbers, "", m / 2, bits16, 1, 0, own_limits, 10},
        {finders,        "cses-1753",             Shape::text_pattern,  Answer::line,   letters, small,   m,       m,       1, 0, only_counts, 0, 512},
        {finders,        "acmp-202",              Shape::text_pattern,  Answer::line,   letters, latin,   50 * k,  50 * k,  1, 0, 0, 0, 16},
        {finders,        "boj-1786",              Shape::text_pattern,  Answer::lines,  letters, spaced,  m,       m,       1, 0, 0, 0, 256},
        {finders,        "kattis-stringmatching", Shape::pattern_text,  Answer::lines,  letters, printable, 5 * m - 2 - bits16, bits16, 1, 0, has_cases | own_pattern_limit, 0, 1024},
        {finders,        "itmo-search",           Shape::pattern_text,  Answer::lines,  letters, latin,   m,       m,       1, 0, 0, 0, 256},
        {finders,        "rosalind-subs",         Shape::text_pattern,  Answer::line,   letters, "ACGT",  k,       k,       1, 0, pattern_fits},
        {"kmp-find",     "luogu-p3375",           Shape::text_pattern,  Answer::lines,  letters, capital, m,       m,       1, 0, 0, 0, 512},
        {"kmp-find",     "cses-1732",             Shape::string_only,   Answer::line,   letters, small,   m,       0,       0, 0, 0, 0, 512},
        {"kmp-find",     "itmo-prefix",           Shape::string_only,   Answer::line,   letters, latin,   m,       0,       0, 0, begins_with_zero, 0, 256},
        {"z-find",       "cses-1733",             Shape::string_only,   Answer::line,   letters, small,   m,       0,       0, 0, 0, 0, 512},
        {"z-find",       "itmo-z",                Shape::string_only,   Answer::line,   letters, latin,   m,       0,       0, 0, two_at_least, 0, 256},
        {"z-find",       "yosupo-zalgorithm",     Shape::string_only,   Answer::line,   letters, small,   m / 2,   0,       0, 0, 0, 5, 1024},
        {"cyclic-shift", "leti",                  Shape::two_strings,   Answer::line,   letters, latin,   5 * m,   5 * m,   1, 0, open_alphabet},
        {"cyclic-shift", "timus-1423",            Shape::sized_strings, Answer::line,   letters, bytes,   m / 4,   m / 4,   1, 0, 0, 0, 64},
        {"aho-find",     "spbu",                  Shape::text_list,     Answer::patterns, letters, small,   m,       10 * k,  3 * k, 225 * k, own_limits | has_repeats | open_alphabet},
        {"aho-find",     "leti",                  Shape::text_set,      Answer::lines,  letters, "ACGTN", 100 * k, 75,      3 * k, 225 * k, 0},
        {"aho-find",     "leti-overlaps",         Shape::text_set,      Answer::lines,  letters, "ACGTN", 100 * k, 75,      3 * k, 225 * k, 0},
        {"aho-find",     "leti-chains",           Shape::text_set,      Answer::line,   letters, "ACGTN", 100 * k, 75,      3 * k, 225 * k, only_counts},
        {"aho-find",     "leti.no-overlap",       Shape::text_set,      Answer::lines,  letters, "ACGTN", 100 * k, 75,      3 * k, 225 * k, only_counts | any_disjoint},
        {"aho-find",     "leti-cut",              Shape::text_set,      Answer::rest_of_text, letters, "ACGTN", 100 * k, 75,      3 * k, 225 * k, only_counts},
        {"aho-find",     "leti-joker",            Shape::text_joker,    Answer::lines,  letters, "ACGTN", 100 * k, 40,      1, 0, has_jokers},
        {"aho-find",     "leti-joker-except",     Shape::text_joker,    Answer::lines,  letters, "ACGTN", 100 * k, 40,      1, 0, has_jokers | has_exception},
        {"aho-find",     "mai-words",             Shape::list_gap_text, Answer::lines,  Symbols::words,   "", m / 2, bits16, 3 * k, 100 * k, own_limits},
        {"aho-find",     "mai-numbers",           Shape::list_gap_text, Answer::lines,  Symbols::numbers, "", m / 2, bits16, 3 * k, 100 * k, own_limits, 10},
        {"aho-find",     "mai-words-joker",       Shape::pattern_text,  Answer::lines,  Symbols::words,   "", m / 2, bits16, 1, 0, has_jokers | own_limits},
        {"aho-find",     "mai-numbers-joker",     Shape::pattern_text,  Answer::lines,  Symbols::numbers, "", m / 2, bits16, 1, 0, has_jokers | own_limits, 10},
        {"aho-find",     "cses-2102",             Shape::text_set,      Answer::yes_no, letters, small,   100 * k, m / 2,   m / 2, m / 2, only_counts | has_repeats, 0, 512},
        {"aho-find",     "cses-2103",             Shape::text_set,      Answer::lines,  letters, small,   100 * k, m / 2,   m / 2, m / 2, only_counts | has_repeats, 0, 512},
        {"aho-find",     "cses-2104",             Shape::text_set,      Answer::lines,  letters, small,   100 * k, m / 2,   m / 2, m / 2, only_counts | has_repeats, 0, 512},
        {"aho-find",     "kattis-stringmultimatching", Shape::set_text, Answer::lines,  letters, spaced,  200 * k, 100 * k, 100 * k, 100 * k, has_cases | open_alphabet, 0, 1024},
    };
    // clang-format on
}

std::vector<Problem> rows_by_tool() {
    std::vector<Problem> problems;
    for (const Problem& row : rows()) {
        const auto add = [&](const std::string& name, const std::string& reference) {
            problems.push_back(row);
            problems.back().name = name;
            problems.back().reference = reference;
        };
        const std::string format(row.format);
        const std::string options = " --format " + replaced(format, ".", " --");
        for (const std::string_view word : split(row.tools)) {
            const std::string tool(word);
            if (format == needlework::default_format(tool)) add(tool, tool);
            add(tool + "." + format, tool + options);
            if (tool != "bm-find" || !row.has_tokens()) continue;
            add(tool + "." + format + ".apostolico-giancarlo",
                tool + options + " --variant apostolico-giancarlo");
        }
    }
    return problems;
}

}  // namespace

std::size_t Problem::most_matches() const {
    if (patterns <= 1) return text;
    // At each place in a run of one letter, a pattern of each length may match.
    constexpr std::uint64_t printable = 10'000'000, ours = 2'000'000;
    const std::uint64_t longest = std::min(pattern, text);
    const std::uint64_t all = longest * text - longest * (longest - 1) / 2;
    return static_cast<std::size_t>(all <= printable ? all : ours);
}

std::string_view Problem::no_match() const {
    if (is_shift() || (format == "leti" && patterns == 1)) return "-1";
    return is_listed(format, "cses-1753 boj-1786 itmo-search") ? "0" : "";
}

const std::vector<Problem>& all_problems() {
    static const std::vector<Problem> problems = rows_by_tool();
    return problems;
}

const Problem* problem_named(std::string_view name) {
    for (const Problem& problem : all_problems()) {
        if (problem.name == name) return &problem;
    }
    return nullptr;
}

}  // namespace judge
