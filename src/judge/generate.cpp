// A case is first drafted in the letters a to z, with ? for a joker, and then spelled in the task's
// own symbols.
#include "judge/generate.hpp"

#include <algorithm>
#include <cctype>
#include <cstdint>

#include "judge/strings.hpp"

namespace judge {

namespace {

using std::size_t;
using std::string;

constexpr size_t small_tests = 400, tests_of_a_silent_case = 60;
/// A correct solution prints this many matches in a fraction of a second.
constexpr size_t most_matches = 300'000;

std::string_view first_letters(size_t count) {
    return std::string_view("abcdefghijklmnopqrstuvwxyz").substr(0, count);
}

/// Short cases are spelled in the first symbols, and later ones in any.
std::vector<string> vocabulary(const Task& task, Random& random, bool is_plain) {
    std::vector<string> symbols;
    for (const char c : task.alphabet) symbols.emplace_back(1, c);
    if (task.symbols == Symbols::words) {
        symbols = {"a",
                   "b",
                   "ab",
                   "cat",
                   "cats",
                   "at",
                   "z",
                   "abcdefghijklmnop",
                   "abcdefghijklmnoq",
                   "bbcdefghijklmnop"};
    } else if (task.symbols == Symbols::numbers) {
        symbols = {"1",     "0",          "10",         "11",         "257",
                   "65537", "2147483647", "2147483648", "2147483649", "4294967295"};
    }
    for (size_t i = 0; i < symbols.size() && !is_plain; ++i) {
        std::swap(symbols[i], symbols[random.between(i, symbols.size() - 1)]);
    }
    // Solutions join the pattern and the text with one of these, which must then be no letter.
    const auto separator = std::find(symbols.begin(), symbols.end(), random.string("#$@", 1));
    if (!is_plain && separator != symbols.end() && random.between(0, 1) == 0)
        std::swap(symbols[1], *separator);
    return symbols;
}

Case spelled(const Task& task, Case draft, Random& random, bool is_plain) {
    const std::vector<string> symbols = vocabulary(task, random, is_plain);
    const auto symbol = [&](char letter) {
        return symbols[static_cast<size_t>(letter - 'a') % symbols.size()];
    };
    const auto sometimes = [&] { return !is_plain && random.between(0, 3) == 0; };
    const bool has_tokens = task.has_tokens();
    if (!has_tokens) draft.joker = "?$*"[is_plain ? 0 : random.between(0, 2)];
    if (draft.forbidden == 0) draft.forbidden = first_letters(3)[random.between(0, 2)];
    draft.forbidden = symbol(draft.forbidden)[0];
    const auto spell = [&](string& field, bool is_text) {
        string result = has_tokens && is_text && sometimes() ? "\n" : "";
        for (size_t i = 0; i < field.size(); ++i) {
            if (has_tokens && i > 0) {
                const bool ends_line = is_text && (sometimes() || i % 16 == 0);
                result.append(sometimes() ? random.between(2, 3) : 1, ends_line ? '\n' : ' ');
            }
            if (task.symbols == Symbols::numbers && field[i] != '?' && sometimes()) {
                result.append(sometimes() ? 12 : random.between(1, 2), '0');
            }
            for (const char c : field[i] == '?' ? string(1, draft.joker) : symbol(field[i])) {
                result += task.symbols == Symbols::words && sometimes()
                              ? static_cast<char>(std::toupper(c))
                              : c;
            }
        }
        field = result;
    };
    spell(draft.text, true);
    for (string& pattern : draft.patterns) spell(pattern, false);
    return draft;
}

/// Random, periodic, Fibonacci, or made of prefixes of one word: the last three are rich in
/// borders.
string small_string(Random& random, std::string_view letters, size_t size) {
    const size_t kind = random.between(0, 4);
    if (kind <= 1) return random.string(letters, size);
    if (kind == 2) return random.substring(fibonacci_word(2 * size), size);
    const string unit = random.string(letters, random.between(1, 5));
    string result;
    while (result.size() < size)
        result += kind == 3 ? unit : unit.substr(0, random.between(1, unit.size()));
    result.resize(size);
    return random.between(0, 1) == 0
               ? result
               : with_letter(result, random.between(0, size - 1), letters.back());
}

Case small_draft(const Task& task, Random& random, size_t longest) {
    const std::string_view letters = first_letters(random.between(2, 3));
    Case draft{small_string(random, letters, random.between(1, longest)), {}};
    const size_t size = draft.text.size();
    for (size_t left = std::min(task.patterns, random.between(1, 5)); left > 0; --left) {
        const size_t kind = random.between(0, 7);
        const string& earlier = draft.patterns.empty() ? draft.text : draft.patterns.back();
        const size_t part = random.between(1, std::min(size, 2 + longest / 4));
        string pattern = kind == 0 ? small_string(random, letters, random.between(1, size + 2))
                         : task.is_shift() ? rotated(draft.text, random.between(0, size - 1))
                         : kind == 1
                             ? draft.text.substr(size - part) + letters[0]  // runs off the end
                         : kind <= 3 ? random.substring(earlier, random.between(1, earlier.size()))
                                     : random.substring(draft.text, part);
        if (kind == 7) pattern[random.between(0, pattern.size() - 1)] = letters.back();
        for (char& c : pattern) c = task.has(has_jokers) && random.between(0, 2) == 0 ? '?' : c;
        draft.patterns.push_back(pattern);
    }
    // Prefixes and suffixes of the pattern, end to end, make a search fall back many times in a
    // row.
    if (task.patterns == 1 && !task.is_shift() && !task.has(has_jokers) &&
        random.between(0, 2) == 0) {
        string& pattern = draft.patterns[0];
        pattern = small_string(random, letters, random.between(2, std::min<size_t>(longest, 9)));
        if (random.between(0, 1) == 0) pattern.back() = letters.back();
        for (draft.text.clear(); draft.text.size() < longest;) {
            const size_t cut = random.between(1, pattern.size());
            draft.text +=
                random.between(0, 1) == 0 ? pattern.substr(0, cut) : pattern + pattern.substr(cut);
        }
    }
    return draft;
}

Case sample_draft(const Task& task) {
    if (task.patterns == 0) return {"abacaba", {}};
    if (task.is_shift()) return {"abcdef", {"efabcd"}};
    if (task.patterns > 1) return {"abacabad", {"aba", "ca", "dd"}};
    return {"abcab", {task.has(has_jokers) ? "a?" : "ab"}};
}

/// As many patterns from `make(i)` as the limits allow, or until an empty one.
template <class Make>
std::vector<string> many_patterns(const Task& task, Make make) {
    std::vector<string> patterns;
    for (size_t total = 0; patterns.size() < task.patterns;) {
        const string pattern = make(patterns.size());
        if (pattern.empty() || (total += pattern.size()) > task.total) break;
        patterns.push_back(pattern);
    }
    return patterns;
}

using Draft = std::function<Case(Random&)>;

std::vector<std::pair<string, Draft>> full_size_drafts(const Task& task) {
    const size_t n = task.text;
    const size_t m = std::min(task.pattern, n / 2);
    const auto run = [](size_t size) { return string(size, 'a'); };
    const auto with_b = [=](size_t size, size_t at) { return with_letter(run(size), at, 'b'); };
    const auto fibonacci = [=] { return fibonacci_word(n).substr(0, n); };
    const auto noise = [=](Random& random) { return random.string(first_letters(26), n); };
    // clang-format off
    if (task.patterns == 0) return {
        {"random", [=](Random& r) { return Case{noise(r), {}}; }},
        {"fibonacci", [=](Random&) { return Case{fibonacci(), {}}; }},
        {"run", [=](Random&) { return Case{run(n), {}}; }},
        {"run-broken", [=](Random&) { return Case{with_b(n, n / 2), {}}; }}};
    if (task.is_shift()) return {
        {"random", [=](Random& r) { const string a = noise(r); return Case{a, {rotated(a, n / 3)}}; }},
        {"fibonacci", [=](Random&) { return Case{fibonacci(), {rotated(fibonacci(), n / 3)}}; }},
        {"run-no-shift", [=](Random&) { return Case{run(n), {with_b(n, n - 1)}}; }},
        {"run-late-shift", [=](Random&) { return Case{with_b(n, n / 4), {with_b(n, n / 2)}}; }}};
    if (task.patterns > 1) return {
        {"random", [=](Random& r) {
             const string text = noise(r);
             return Case{text, many_patterns(task, [&](size_t) { return r.substring(text, r.between(12, 75)); })}; }},
        {"near-misses", [=](Random& r) {
             return Case{run(n), many_patterns(task, [&](size_t) { return run(22) + 'b' + r.string("abcd", 7); })}; }},
        {"deep-state", [=](Random&) { return Case{with_b(n, n - 1), {with_b(m - 1, m - 2), "b"}}; }},
        {"longest-pattern", [=](Random&) { return Case{with_b(n, 0), {run(task.pattern - 1) + 'b'}}; }},
        {"nested", [=](Random&) {
             const auto patterns = many_patterns(task, [&](size_t i) { return run(i < m ? i + 1 : 0); });
             return Case{run(task.has(only_counts) ? n : most_matches / patterns.size()), patterns}; }}};
    const auto one = [&task](string text, string pattern) {
        if (task.has(has_jokers)) pattern[pattern.size() / 3] = '?';
        return Case{std::move(text), {std::move(pattern)}};
    };
    return {
        {"random", [=](Random& r) { const string text = noise(r); return one(text, r.substring(text, std::min<size_t>(m, 100))); }},
        {"fibonacci", [=](Random&) { return one(fibonacci(), fibonacci().substr(0, std::min(task.pattern, n / 4))); }},
        {"mismatch-last", [=](Random&) { return one(with_b(n, n - 1), with_b(m, m - 1)); }},
        {"mismatch-first", [=](Random&) { return one(with_b(n, 0), with_b(m, 0)); }},
        {"mismatch-middle", [=](Random&) { return one(run(n), with_b(m, m / 2)); }},
        {"all-match", [=](Random&) { return one(run(task.has(only_counts) ? n : std::min(n, m + most_matches)), run(m)); }}};
    // clang-format on
}

Case full_size_case(const Task& task, const string& name, Random& random) {
    const auto drafts = full_size_drafts(task);
    const auto named = std::find_if(drafts.begin(), drafts.end(),
                                    [&](const auto& draft) { return draft.first == name; });
    return without_repeats(task, spelled(task, named->second(random), random, name != "random"));
}

/// The later the `index`, the longer its fields.
Input small_input(const Task& task, size_t index, SilentCase silent, Random& random) {
    const size_t cases = !task.has(has_cases) ? 1
                         : index % 20 == 19   ? Task::most_cases
                                              : random.between(1, 3);
    Input input;
    while (input.size() < cases) {
        Case draft = small_draft(task, random, 3 + index / 10);
        std::vector<string>& patterns = draft.patterns;
        if (silent == SilentCase::jokers_alone) patterns[0].assign(patterns[0].size(), '?');
        if (silent == SilentCase::repeated_patterns) {
            const auto place = static_cast<std::ptrdiff_t>(random.between(0, patterns.size()));
            patterns.insert(patterns.begin() + place, string(random.one_of(patterns)));
        }
        Case one = spelled(task, draft, random, index % 3 == 0);
        if (silent != SilentCase::repeated_patterns) one = without_repeats(task, one);
        if (is_allowed(task, {one}, silent)) input.push_back(one);
    }
    return input;
}

/// Numbers the test, and gives it a random sequence of its own.
Test& add_test(std::vector<Test>& tests, const string& name, unsigned seed,
               const std::function<Input(Random&)>& make) {
    const string number = std::to_string(1001 + tests.size()).substr(1);
    const unsigned own_seed = seed * 1000 + static_cast<unsigned>(tests.size());
    tests.push_back({number + "-" + name, [=] {
                         Random random(own_seed);
                         return make(random);
                     }});
    return tests.back();
}

}  // namespace

std::vector<Test> tests_for(const Task& task, unsigned seed) {
    std::vector<Test> tests;
    add_test(tests, "sample", seed, [&task](Random& /*random*/) {
        return Input{spelled_plainly(task, sample_draft(task))};
    });
    for (size_t i = 0; i < small_tests; ++i) {
        add_test(tests, "small", seed, [&task, i](Random& random) {
            return small_input(task, i, SilentCase::none, random);
        });
    }
    for (const auto& draft : full_size_drafts(task)) {
        add_test(tests, draft.first, seed, [&task, name = draft.first](Random& random) {
            return Input{full_size_case(task, name, random)};
        }).is_full_size = true;
    }
    return tests;
}

std::vector<Test> silent_tests_for(const Task& task, unsigned seed) {
    std::vector<Test> tests;
    const auto add_case = [&](SilentCase silent, const string& name) {
        for (size_t i = 0; i < tests_of_a_silent_case; ++i) {
            add_test(tests, name, seed, [&task, i, silent](Random& random) {
                return small_input(task, 4 * i, silent, random);
            }).silent = silent;
        }
    };
    if (task.patterns > 1 && !task.has(has_repeats))
        add_case(SilentCase::repeated_patterns, "repeated");
    // LETI's statement rules it out.
    if (task.has(has_jokers) && task.has_tokens())
        add_case(SilentCase::jokers_alone, "jokers-alone");
    add_case(SilentCase::no_line_end, "no-line-end");
    if (task.alphabet.find(' ') == string::npos) add_case(SilentCase::end_blanks, "end-blanks");
    return tests;
}

bool is_small(const Task& task, const Input& input) {
    constexpr size_t most_symbols = 50, most_patterns = 5;
    const auto is_short = [&](const string& field) {
        return symbol_count(task, field) <= most_symbols;
    };
    return std::all_of(input.begin(), input.end(), [&](const Case& one) {
        return is_short(one.text) && one.patterns.size() <= most_patterns &&
               std::all_of(one.patterns.begin(), one.patterns.end(), is_short);
    });
}

Case spelled_plainly(const Task& task, const Case& draft) {
    Random random(1);
    return spelled(task, draft, random, true);
}

Input sized_input(const Task& task, size_t text_size, bool is_worst_case, unsigned seed) {
    const auto scaled = [&](size_t limit) {
        constexpr size_t kept = 100;  // so short a pattern is not cut any further
        return std::max(std::min(limit, kept),
                        static_cast<size_t>(std::uint64_t{limit} * text_size / task.text));
    };
    Task smaller = task;
    smaller.text = text_size;
    smaller.pattern = scaled(task.pattern);
    smaller.patterns = scaled(task.patterns);
    smaller.total = scaled(task.total);
    const char* const worst_case = task.patterns == 0  ? "run"
                                   : task.is_shift()   ? "run-no-shift"
                                   : task.patterns > 1 ? "near-misses"
                                                       : "mismatch-last";
    Random random(seed);
    return {full_size_case(smaller, is_worst_case ? worst_case : "random", random)};
}

}  // namespace judge
