// Notes on input that has a right answer, but probably not the one that its user is after.
#pragma once

#include "cli/console.hpp"
#include "cli/options.hpp"

namespace needlework {

/// Before parsing, which may fail for this very reason: the input may be a FASTA file.
void advise_on_input(LineReader& lines, Console& console);

/// After it: the text may be one, the fields may be swapped, or a space may not be a plain one.
void advise_on_fields(ParsedInput& parsed, const Options& options, Console& console);

}  // namespace needlework
