// A format is a layout, which reads a question, and a function that prints the answer.
#pragma once

#include <string_view>
#include <vector>

#include "algorithms.hpp"
#include "io/text.hpp"

namespace needlework {

/// What a layout had to assume about its input.
enum class Guess {
    blanks_after_pattern,
    blanks_after_strings,
    two_words,
    no_text,
    no_pattern,
    no_second_string,
    no_joker,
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
};

/// The views in a question last until the next one is read.
struct Question {
    Text text;
    std::vector<string_view> patterns;
    bool is_last = true;

    /// If the patterns are the pieces of one with gaps: their offsets, and its length.
    std::vector<Length> piece_offsets{};
    Length whole_length = 0;
};

using Layout = Question (*)(Reader& in, User& user);

/// What the algorithm has to do for a format.
enum class Task { one_pattern, table_only, shift, distinct_patterns, numbered_patterns, jokers };

/// Lab formats forgive what people type. Judge formats take each line as it is.
enum class Rules { lab, judge };

}  // namespace needlework
