// A parser for each order of fields. They only parse: nothing here searches or prints.
#pragma once

#include "formats/field_reader.hpp"

namespace needlework {

using Parser = ParsedInput(FieldReader& in);

/// In a lab, the text runs to the end of the input.
Parser parse_pattern_text;
Parser parse_text_pattern;
/// One of many cases, a line each.
Parser parse_pair;

/// The string is the pattern, and there is no text.
Parser parse_string;
/// A is the text and B the pattern.
Parser parse_two_strings;
/// N, S and T. Turning S right into T is turning T left into S, so T is the text.
Parser parse_sized_strings;

Parser parse_text_list, parse_text_counted_list, parse_counted_list_text;

/// The second also has a character that no joker matches.
Parser parse_text_pattern_joker, parse_text_pattern_joker_except;

/// Lines of tokens. The text is all that follows, since its empty lines count.
Parser parse_token_pattern_text, parse_token_list_text;

/// Whether another case follows the one that was answered.
bool has_next_pair(FieldReader& in);
bool has_next_list(FieldReader& in);

}  // namespace needlework
