#pragma once

#include <functional>

#include "judge/input.hpp"

namespace judge {

struct Test {
    std::string name;
    std::function<Input()> make;
};

/// Samples, small inputs, and then full-size ones. The same seed gives the same tests everywhere.
/// The task must outlive them.
std::vector<Test> tests_for(const Task& task, unsigned seed);

}  // namespace judge
