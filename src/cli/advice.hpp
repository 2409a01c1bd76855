// Notes on input that has a right answer, but probably not the one that its user is after. They
// come from a list of small checks, which see only the patterns and the two ends of the text. No
// check reads input, so none can delay an answer.
#pragma once

#include <string>

#include "cli/console.hpp"
#include "cli/options.hpp"

namespace needlework {

/// The advice on one case of the input.
class Advice {
public:
    /// Call it before the search, which on a live stream may never end. It notes what is odd about
    /// the patterns.
    Advice(const ParsedInput& parsed, const Options& options, Console& console);

    /// Call it after the search. It notes what is odd about the text.
    void look_at_text(bool has_found_nothing);

private:
    const ParsedInput& parsed_;
    const Options& options_;
    Console& console_;
    std::u32string in_patterns_;  // their lookalikes
};

/// For the beginning of a whole input, whether or not that could be parsed.
void advise_on_input(string_view head, Console& console);

}  // namespace needlework
