// The line rules of the lab formats. Their source has already made every line end an LF.
#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <utility>

#include "formats/fields.hpp"

namespace needlework {

/// Moves to the next field, past empty lines; false at the end of the input.
bool seek_field(Reader& in, User& user, string_view name);

/// The next line that is not empty, or an empty view if there is none.
string_view field(Reader& in, User& user, string_view name, Limit limit);

Text text_field(Reader& in, User& user, EndBlanks blanks = EndBlanks::kept);

/// A single pattern loses its end blanks, unless it is nothing else.
string_view trimmed_pattern(string_view line, const Source& source, User& user);

/// The next pattern of a list, which blank lines are no part of. A typed list ends at an empty one.
std::optional<string_view> listed_pattern(Reader& in, User& user, string_view name);

/// The patterns up to the end of the input.
std::vector<string_view> pattern_list(Reader& in, User& user);

/// The words of `line`, if it has exactly two.
std::optional<std::array<string_view, 2>> exactly_two_words(string_view line, const Source& source);

/// Doubts the blank lines at the end of what was read, and the line end before them. Only a pattern
/// of blanks can match there; for any other, a long run of them need not be kept in memory.
Text::Doubt doubt_final_blank_lines(const Source& source, bool pattern_is_blank);

}  // namespace needlework
