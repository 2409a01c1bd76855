// The parts of a report. They state what was measured, and draw no conclusion.
#pragma once

#include "report/document.hpp"

namespace report {

void add_verdict(Document& document, const judge::Named& task, const judge::Program& program,
                 const std::vector<Phrase>& headlines);

/// Runs the program on the examples.
void add_tests(Document& document, const judge::Judge& judge, const judge::Program& program,
               const judge::Findings& findings);

/// Returns whether some timings were too noisy to show their growth.
bool add_times(Document& document, const judge::Task& task, const Measurements& all,
               const judge::Findings& findings);

/// The naive search is built as `ours`, our submission, is.
void add_method(Document& document, const judge::Task& task, const judge::Program& ours,
                const Measurements& all);

}  // namespace report
