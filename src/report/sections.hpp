// The parts of report.md. They state what was measured, and draw no conclusion.
#pragma once

#include "report/measure.hpp"

namespace report {

std::string verdict_section(const judge::Judge& judge, const judge::Program& program,
                            const judge::Judgement& judgement);

/// Runs the program on the examples.
std::string tests_section(const judge::Judge& judge, const judge::Program& program);

std::string times_section(const judge::Task& task, const Measurements& all);

/// `ours` is our submission, which is built as the naive search is.
std::string method_section(const judge::Task& task, const judge::Program& program,
                           const judge::Program& ours, const Measurements& all);

std::string csv(const Measurements& all);

}  // namespace report
