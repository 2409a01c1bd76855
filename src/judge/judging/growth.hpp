// Notices a search that takes O(nm) time, and is still fast enough to pass.
#pragma once

#include "judge/judging/tester.hpp"

namespace judge {

/// Times the program on one text with little to search for, and with as much as the task allows.
/// Returns the times if the second is clearly longer. `findings` has the run of every test.
std::optional<Growth> growth_with_patterns(const Tester& tester, const Program& program,
                                           const Findings& findings, unsigned seed);

}  // namespace judge
