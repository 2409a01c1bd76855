#pragma once

#include "judge/input.hpp"
#include "judge/phrase.hpp"

namespace report {

struct Example {
    judge::Phrase shows;
    judge::Input input;
};

/// About eight small inputs that the statement allows, each of which shows one thing.
std::vector<Example> examples_for(const judge::Task& task);

}  // namespace report
