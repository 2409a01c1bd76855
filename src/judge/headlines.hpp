// The findings in a line each, for the terminal and for a report.
#pragma once

#include "judge/findings.hpp"
#include "judge/phrase.hpp"
#include "judge/program.hpp"

namespace judge {

Phrase name_of(Verdict verdict);

/// Of a fault, a warning or extra output.
Phrase headline(const Failure& failure, const Findings& findings);

Phrase accepted_headline(const Findings& findings);

/// What was found inside extra output. It is empty if that is a fault.
Phrase inside_headline(const Findings& findings);

/// Empty if the program uses no named file.
Phrase files_headline(const NamedFiles& files);

}  // namespace judge
