// What each task's statement allows.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace judge {

/// The lines of an input: T is the text, P a pattern and n their count.
enum class Shape {
    pattern_text,   // P / T
    text_pattern,   // T / P
    string_only,    // T
    two_strings,    // T / P, for a cyclic shift
    sized_strings,  // |T| / T / P, of one length
    text_list,      // T / P / P ...
    text_set,       // T / n / P / P ...
    set_text,       // n / P / P ... / T
    list_gap_text,  // P / P ... / an empty line / T
    text_joker      // T / P / the joker
};

enum class Symbols { letters, words, numbers };

/// What the right output is made of.
enum class Answer {
    line,         // numbers on one line
    lines,        // numbers on any number of lines
    yes_no,       // YES or NO on each line
    patterns,     // a number and a pattern on each line
    rest_of_text  // a number, and then a line of the text's letters
};

enum Trait : unsigned {
    has_jokers = 1,
    has_exception = 2,        // a last line with a letter that no joker matches
    has_cases = 4,            // the shape repeats
    only_counts = 8,          // the answer is short however many the matches are
    pattern_fits = 16,        // it is no longer than the text
    has_repeats = 32,         // a pattern may be listed twice; other statements do not say
    own_limits = 64,          // the statement sets none, so the sizes are only our choice
    two_at_least = 128,       // the text is no single letter
    own_pattern_limit = 256,  // the statement limits the input, but not the pattern
    begins_with_zero = 512,   // every answer does
    any_disjoint = 1024,  // any matches are right that do not overlap and leave room for no other
    open_alphabet = 2048  // the statement names none, so the row's is only our choice
};

struct Problem {
    std::string_view tools, format;
    Shape shape;
    Answer answer;
    Symbols symbols;
    std::string alphabet;  // of letters
    /// The most symbols in the text and in a pattern, the most patterns, and their most symbols.
    std::size_t text, pattern, patterns, total;
    unsigned traits;
    /// The real judge's time limit where that is over our usual one, and its memory limit where the
    /// statement is known to give one. Otherwise they are 0.
    double seconds = 0, megabytes = 0;

    /// The value of TASK, which is a submission's name, and the tool with its options that gives
    /// the right answer.
    std::string name{}, reference{};

    static constexpr std::size_t most_cases = 10, longest_word = 16;

    bool has(Trait trait) const { return (traits & trait) != 0; }
    std::string_view tool() const { return std::string_view(name).substr(0, name.find('.')); }
    /// The most matches that an answer lists. Where the statement does not bound them to a number
    /// that could be printed, it is our choice.
    std::size_t most_matches() const;
    /// As in leti, mai or cses.
    std::string_view course() const { return format.substr(0, format.find_first_of("-.")); }
    /// The whole answer when nothing matches, if that is a number.
    std::string_view no_match() const;
    bool has_tokens() const { return symbols != Symbols::letters; }
    bool is_shift() const { return shape == Shape::two_strings || shape == Shape::sized_strings; }
};

/// One for each submission. Those that solve one format with different tools stand together.
const std::vector<Problem>& all_problems();

/// Null if there is none of that name.
const Problem* problem_named(std::string_view name);

}  // namespace judge
