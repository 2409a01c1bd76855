// Two changes to a parsed input, which are made before it is searched.
#pragma once

#include "search/parsed_input.hpp"

namespace needlework {

/// If two strings are no shift as they stand, it drops the blanks at their ends. Returns whether it
/// has.
bool retry_without_end_blanks(ParsedInput& strings);

/// Tells the text how little the patterns ask of it. If it is in a code page that can spell them,
/// they are transcoded in its place.
void choose_cheapest_decoding(ParsedInput& parsed, const SearchOptions& options);

}  // namespace needlework
