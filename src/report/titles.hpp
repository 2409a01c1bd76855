#pragma once

#include "judge/problem/problem.hpp"
#include "report/phrase.hpp"

namespace report {

Phrase algorithm_of(const judge::Problem& problem);

/// The algorithm and the task, as a course names them.
Phrase title_of(const judge::Problem& problem);

}  // namespace report
