#pragma once

#include <functional>

#include "judge/input.hpp"

namespace judge {

/// Cuts the input down for as long as the statement allows it and `fails` says that it still fails.
Input shrink(const Task& task, Input input, const std::function<bool(const Input&)>& fails);

}  // namespace judge
