// The right answers come from the tools' own code, which runs in this process.
#pragma once

#include <string>
#include <string_view>

#include "judge/problem/problem.hpp"

namespace judge {

/// Throws the tool's error if it refuses the input, which that calls by `name`.
std::string right_answer(const Problem& problem, std::string_view input,
                         const std::string& name = "the test");

}  // namespace judge
