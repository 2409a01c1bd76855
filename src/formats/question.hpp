// A format is a layout, which reads a question, and a function that prints the answer.
#pragma once

#include <string_view>
#include <vector>

#include "algorithms.hpp"
#include "formats/scout.hpp"
#include "io/text.hpp"

namespace needlework {

/// What a layout had to assume about its input.
enum class Guess {
    blanks_after_pattern,
    blanks_after_strings,
    blanks_after_line,
    two_words,
    no_text,
    no_pattern,
    no_second_string,
    no_joker,
    no_forbidden,
    no_empty_line,
    count_as_pattern
};

/// Whoever supplies the input.
class User {
public:
    virtual ~User() = default;

    /// Whether the fields are being typed, so that reading past the last one would hang.
    virtual bool is_typing() const = 0;
    virtual void expect(string_view field) = 0;
    virtual void tell(Guess guess) = 0;

    /// If there is one, it is shown a long text that is passed over.
    Scout* scout = nullptr;
};

/// The views in a question last until the next one is read.
struct Question {
    Text text;
    std::vector<string_view> patterns;
    bool is_last = true;

    /// If the one pattern has jokers: that character, and one that it does not match, if any.
    string_view joker{}, forbidden{};

    /// For messages about tokens: the first pattern's line, or 0 if it is not in the input.
    uint64_t pattern_line = 0, lines_before_text = 0;

    /// How to print each pattern, if it is not from the input.
    std::vector<string_view> names{};

    /// Whether the patterns are decoded text, as opposed to plain bytes.
    bool multibyte = false;
};

using Layout = Question (*)(Reader& in, User& user);

/// What the algorithm has to do for a format.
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

}  // namespace needlework
