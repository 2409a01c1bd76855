// What a parser returns, and what the search is to do with it.
#pragma once

#include <memory>
#include <vector>

#include "text/decoded_text.hpp"

namespace needlework {

/// One case of the input. Its views last until the next one is read.
struct ParsedInput {
    ParsedInput(std::unique_ptr<Text> own_text, std::vector<string_view> own_patterns)
        : text(std::move(own_text)), patterns(std::move(own_patterns)) {}

    std::unique_ptr<Text> text;
    /// In the text's encoding.
    std::vector<string_view> patterns;
    /// Whether each is known to be ASCII that ends in no blank, which spares a pass over a list.
    bool are_plain = false;

    /// If the one pattern has jokers: that character, and one that it does not match, if any.
    string_view joker{}, forbidden{};

    /// How each pattern was listed; empty if they all were as they are.
    std::vector<string_view> names{};

    /// For messages about tokens: the first pattern's line, or 0 if it is not in the input.
    uint64_t pattern_line = 0, lines_before_text = 0;

    /// If it is set, two strings that are no shift are tried again without their end blanks.
    std::function<void()> warn_of_end_blanks{};
};

enum class Task {
    one_pattern,
    table_only,
    shift,
    distinct_patterns,
    numbered_patterns,
    overlaps,  // numbered patterns, but only the matches that overlap another
    automaton_only,
    jokers
};

enum class Rules {
    lab,               // forgive what people type, and count characters
    words,             // the same, but the symbols are words
    numbers,           // or numbers
    judge,             // take each line as a field, less its end blanks, and count bytes
    judge_with_blanks  // the same, but a blank or a lone CR is a letter
};

constexpr bool is_lab(Rules rules) { return rules <= Rules::numbers; }
constexpr bool has_tokens(Rules rules) { return rules == Rules::words || rules == Rules::numbers; }

struct SearchOptions {
    Task task = Task::one_pattern;
    Rules rules = Rules::lab;
    MakeSearcher make_searcher = kmp_searcher;  // for one pattern
    bool stop_after_first = false;
    bool no_overlap = false;
    bool ignore_case = false;
    bool is_traced = false;
};

}  // namespace needlework
