#pragma once

#include "judge/input.hpp"

namespace report {

struct Example {
    std::string shows;
    judge::Input input;
};

/// About eight small inputs that the statement allows, each of which shows one thing.
std::vector<Example> examples_for(const judge::Task& task);

}  // namespace report
