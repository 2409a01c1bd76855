// What each task's statement allows.
#pragma once

#include <cstddef>
#include <optional>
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

enum Trait : unsigned {
    has_jokers = 1,
    has_exception = 2,       // a last line with a letter that no joker matches
    has_cases = 4,           // the shape repeats
    only_counts = 8,         // the answer is short however many the matches are
    pattern_fits = 16,       // it is no longer than the text
    has_repeats = 32,        // a pattern may be listed twice; other statements do not say
    own_limits = 64,         // the statement sets none, so the sizes are only our choice
    two_at_least = 128,      // the text is no single letter
    own_pattern_limit = 256  // the statement limits the input, but not the pattern
};

struct Task {
    std::string_view tools, format;
    Shape shape;
    Symbols symbols;
    std::string alphabet;  // of letters
    /// The most symbols in the text and in a pattern, the most patterns, and their most symbols.
    std::size_t text, pattern, patterns, total;
    unsigned traits;
    /// The usual time limit, which is never under the real judge's.
    double seconds = 3;

    static constexpr std::size_t most_cases = 10;

    bool has(Trait trait) const { return (traits & trait) != 0; }
    bool has_tokens() const { return symbols != Symbols::letters; }
    bool is_shift() const { return shape == Shape::two_strings || shape == Shape::sized_strings; }
};

/// A submission's name, its task, and the tool and options that give the right answer.
struct Named {
    std::string name;
    Task task;
    std::string reference;
};

std::vector<Named> all_tasks();

}  // namespace judge
