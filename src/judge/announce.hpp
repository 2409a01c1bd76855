// Prints the findings, and saves the inputs that failed.
#pragma once

#include "judge/headlines.hpp"
#include "judge/judge.hpp"

namespace judge {

/// Removes the inputs that an earlier run has saved.
void forget_failures(const Judge& judge);

/// Returns the headlines, which a report repeats.
std::vector<Phrase> announce(const Judge& judge, const Program& program, const Findings& findings);

}  // namespace judge
