// Notes on input that has a right answer, but probably not the one that its user is after.
#pragma once

#include "cli/console.hpp"
#include "cli/options.hpp"

namespace needlework {

/// Before the question is read: the input may be a FASTA file.
void advise_on_input(Reader& in, Console& console);

/// After: its text may be one, or its fields may be swapped.
void advise_on_question(Question& question, const Options& options, Console& console);

}  // namespace needlework
