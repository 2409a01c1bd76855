// What the judge suggests, or chooses by itself, it has first tried on all the probes.
#pragma once

#include "judge/builder/solution.hpp"
#include "judge/judging/tester.hpp"

namespace judge {

/// Whether the program ends well on every probe, and its answer is found there and is right.
bool passes_probes(const Tester& tester, const Program& program, const Labels& labels,
                   double seconds);

/// A value for ANSWER_AFTER with which it passes them, if it has a trace; or else an empty string.
std::string marker_by_probes(const Tester& tester, const Program& program, double seconds);

/// For a program that has failed the sample: whole lines on what it does get right, if anything.
std::string proven_advice(const Tester& tester, const Solution& solution, const Labels& labels,
                          const Run& on_sample, double time_limit);

}  // namespace judge
