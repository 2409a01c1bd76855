// A task's statement, in our own words.
#pragma once

#include "judge/problem/problem.hpp"
#include "report/phrase.hpp"

namespace report {

/// Each is whole sentences.
struct Statement {
    Phrase task, input, output, limits;
};

Statement statement_of(const judge::Problem& problem);

}  // namespace report
