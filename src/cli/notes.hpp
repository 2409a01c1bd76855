// Notes on input that has a right answer, but probably not the one that its user is after. None
// reads input, so none can delay an answer.
#pragma once

#include "cli/console.hpp"
#include "cli/options.hpp"
#include "text/invisible.hpp"

namespace needlework {

/// Call it before the search, which on a live stream may never end.
void note_invisible_in_patterns(const Search& search, Console& console);

/// Call it after the search. `watch` has seen the text for as long as nothing matched.
void note_surprises(const Search& search, const HiddenMatchWatch& watch, const Options& options,
                    Console& console);

}  // namespace needlework
