// What judging a program has shown.
#pragma once

#include <optional>

#include "judge/answer_finder.hpp"
#include "judge/generate.hpp"
#include "judge/process.hpp"

namespace judge {

enum class Verdict {
    accepted,
    wrong_answer,
    time_limit,
    runtime_error,
    compile_error,
    extra_output
};

/// One run of a program on one input.
struct Trial {
    Input fields;
    SilentCase silent;
    std::string input, expected;
    Run run;
    Verdict verdict;
    /// For a program with extra output: what was found inside it.
    std::optional<AnswerFinder::Finding> inside{};
};

struct Failure {
    std::string test;
    Trial trial;
    TestKind kind{};  // of a full-size test
};

struct Findings {
    std::size_t tests = 0;
    double time_limit = 0;

    bool does_not_compile = false;
    std::optional<Failure> fault;
    std::vector<Failure> warnings;
    std::string slowest;
    double slowest_seconds = 0;

    /// If the program prints more than the answer: the first test on which it does, how to read
    /// its output, and on how many small tests that gave the right answer, or no clear one.
    std::optional<Failure> extra_output;
    std::optional<AnswerFinder> finder;
    std::size_t right_inside = 0, unclear_inside = 0;

    Verdict verdict() const {
        if (does_not_compile) return Verdict::compile_error;
        if (fault) return fault->trial.verdict;
        return extra_output ? Verdict::extra_output : Verdict::accepted;
    }
};

}  // namespace judge
