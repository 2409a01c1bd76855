// A case is first drafted in the letters a to z, with ? for a joker, and then spelled in the task's
// own symbols.
#include "judge/generate.hpp"

#include <algorithm>
#include <cctype>
#include <cstdint>

#include "judge/drafts.hpp"

namespace judge {

namespace {

using std::size_t;
using std::string;

constexpr size_t small_tests = 400, tests_of_a_silent_case = 60;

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
    if (draft.forbidden == 0) draft.forbidden = "abc"[random.between(0, 2)];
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
        }).kind = {draft.first, description_of(draft.first)};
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
