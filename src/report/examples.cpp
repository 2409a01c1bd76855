#include "report/examples.hpp"

#include <array>

#include "judge/generate.hpp"

namespace report {

namespace {

using judge::Case;
using judge::Task;

struct Draft {
    const char* shows;
    Case fields;
};

std::vector<Draft> drafts_for(const Task& task) {
    // clang-format off
    if (task.patterns == 0) return {
        {"No border", {"abcd", {}}},
        {"One letter throughout", {"aaaaa", {}}},
        {"A whole number of periods", {"abcabcabc", {}}},
        {"The last period is cut short", {"abababa", {}}},
        {"Borders inside borders", {"abacaba", {}}},
        {"A border falls back to a shorter one", {"aabaaab", {}}},
        {"The last letter breaks every border", {"aaaab", {}}},
        {"Two letters", {"aa", {}}},
        {"A single letter", {"a", {}}}};
    if (task.is_shift()) return {
        {"A shift by several places", {"abcdef", {"efabcd"}}},
        {"Equal strings", {"abc", {"abc"}}},
        {"The first letter moves to the end", {"abcd", {"bcda"}}},
        {"The last letter moves to the front", {"abcd", {"dabc"}}},
        {"Several shifts fit", {"ababab", {"bababa"}}},
        {"The same letters, but no shift", {"abc", {"acb"}}},
        {"A false start before the shift", {"aabaaab", {"aaabaab"}}},
        {"Different lengths", {"abab", {"ab"}}},
        {"A single letter", {"a", {"a"}}}};
    if (task.patterns > 1) return {
        {"Each pattern occurs once", {"dabdcad", {"ab", "ca"}}},
        {"No match", {"abcabc", {"ba", "cc"}}},
        {"Overlapping matches", {"ababa", {"aba", "bab"}}},
        {"A match at each end", {"abddbc", {"bc", "ab"}}},
        {"A pattern is a suffix of another", {"dabcd", {"abc", "bc", "c"}}},
        {"A pattern is a prefix of another", {"dabcd", {"abc", "ab"}}},
        {"A match inside a longer one that fails", {"abca", {"abcd", "bc"}}},
        {"One pattern is the text, and one is longer", {"abc", {"abc", "abca"}}}};
    if (task.has(judge::has_jokers)) return {
        {"A joker stands for different letters", {"abcaac", {"a?c"}, '?', 'd'}},
        {"No match", {"abcabc", {"a?b"}, '?', 'd'}},
        {"Overlapping matches", {"ababa", {"a?a"}, '?', 'd'}},
        {"A match at each end", {"abbcacb", {"a?b"}, '?', 'd'}},
        {"A joker at the start must fit in the text", {"abab", {"?ab"}, '?', 'd'}},
        {"A joker at the end must fit in the text", {"abab", {"ab?"}, '?', 'd'}},
        {"Jokers in a row, between equal pieces", {"abccabbcab", {"ab??ab"}, '?', 'd'}},
        {task.has(judge::has_exception) ? "A joker over the letter that it spares"
                                        : "The pattern is as long as the text", {"abc", {"a?c"}, '?', 'b'}}};
    return {
        {"One match in the middle", {"ccabcc", {"ab"}}},
        {"No match", {"abcabc", {"ba"}}},
        {"Overlapping matches", {"abababa", {"aba"}}},
        {"A match at each end", {"abccab", {"ab"}}},
        {"A false start that overlaps the match", {"aabaabaac", {"aabaac"}}},
        {"A pattern of one symbol", {"abaa", {"a"}}},
        {"The pattern is the whole text", {"abc", {"abc"}}},
        {"The pattern is longer than the text", {"ab", {"abc"}}}};
    // clang-format on
}

/// The tests' own first tokens are made to be mistaken for each other. These are to be read.
Case spelled_readably(const Task& task, Case draft) {
    if (!task.has_tokens()) return spelled_plainly(task, draft);
    constexpr std::array words{"cat", "dog", "fox", "owl"};
    const auto spell = [&](std::string& field) {
        std::string tokens;
        for (const char letter : field) {
            const auto index = static_cast<std::size_t>(letter - 'a');
            tokens += tokens.empty() ? "" : " ";
            tokens += letter == '?'                           ? "?"
                      : task.symbols == judge::Symbols::words ? words.at(index)
                                                              : std::to_string(index + 1);
        }
        field = tokens;
    };
    spell(draft.text);
    for (std::string& pattern : draft.patterns) spell(pattern);
    return draft;
}

/// What only words and numbers can show.
Draft token_example(const Task& task) {
    const bool has_jokers = task.has(judge::has_jokers);
    if (task.symbols == judge::Symbols::words) {
        return {"A match across lines, in other letter case",
                {"a Cat\n\nDOG a", {has_jokers ? "cat ? a" : "cat dog"}}};
    }
    return {"A match across lines, with leading zeros",
            {"1 007\n\n042 1", {has_jokers ? "7 ? 1" : "7 42"}}};
}

}  // namespace

std::vector<Example> examples_for(const Task& task) {
    std::vector<Example> examples;
    const auto add = [&](const char* shows, const Case& fields) {
        if (is_allowed(task, {fields})) examples.push_back({shows, {fields}});
    };
    for (const Draft& draft : drafts_for(task))
        add(draft.shows, spelled_readably(task, draft.fields));
    if (task.has_tokens()) {
        const Draft spelled = token_example(task);
        add(spelled.shows, spelled.fields);
    }
    return examples;
}

}  // namespace report
