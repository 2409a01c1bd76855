// A parser for each order of fields. They only parse: nothing here searches or prints.
#pragma once

#include "formats/field_reader.hpp"

namespace needlework {

/// The fields of an input, and their order.
struct InputLayout {
    ParsedInput (*parse)(FieldReader& in);
    /// Whether it is one pattern and then a text. In a lab, that text runs to the end of the input.
    bool is_pattern_then_text = false;
    /// If the input has many cases, it tells whether another follows the one that was answered.
    bool (*has_next_case)(FieldReader& in) = nullptr;
    /// Whether its statement allows any byte, and counts those.
    bool counts_bytes = false;
};

namespace layouts {

extern const InputLayout pattern_text, text_pattern;
/// Many cases of a pattern and a text, a line each.
extern const InputLayout pairs;

/// The string is the pattern, and there is no text.
extern const InputLayout one_string;
/// A is the text and B the pattern.
extern const InputLayout two_strings;
/// N, S and T. Turning S right into T is turning T left into S, so T is the text.
extern const InputLayout sized_strings;

extern const InputLayout text_list, text_counted_list;
/// Many cases of a counted list and a text.
extern const InputLayout counted_lists_texts;

/// The second also has a character that no joker matches.
extern const InputLayout text_pattern_joker, text_pattern_joker_except;

/// Lines of tokens. The text is all that follows, since its empty lines count.
extern const InputLayout token_pattern_text, token_list_text;

}  // namespace layouts

}  // namespace needlework
