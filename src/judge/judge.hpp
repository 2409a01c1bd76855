// Runs a program on a task's tests.
#pragma once

#include <filesystem>

#include "judge/findings.hpp"
#include "judge/program.hpp"

namespace judge {

class Judge {
public:
    /// The tools are in `build`, and the task must outlive it.
    Judge(const std::filesystem::path& build, const Named& task);

    const Named& named() const { return named_; }
    /// The command that gives the right answer.
    const std::string& reference() const { return reference_; }
    /// For the binaries and the failing inputs.
    const std::filesystem::path& folder() const { return folder_; }

    /// Writes the tests on which a verdict rests.
    void keep_tests(const std::filesystem::path& folder) const;

    /// It first learns which files the program uses, and notes those in it.
    Findings judge(Program& program) const;

    /// With a finder, a wrong output is searched for the answer.
    Trial attempt(const Program& program, const Input& input, double seconds,
                  SilentCase silent = SilentCase::none,
                  const std::optional<AnswerFinder>& finder = std::nullopt) const;

private:
    Input made(const Test& test) const;
    std::string right_answer(const std::string& input) const;
    void run_test(const Program& program, const Test& test, Findings& findings) const;
    void run_silent_test(const Program& program, const Test& test, Findings& findings) const;
    bool may_be_size(const Test& test, const Trial& trial) const;
    std::optional<AnswerFinder> learn_extra_output(const Program& program,
                                                   const Trial& wrong) const;
    void check_inside(const Program& program, Findings& findings) const;
    Trial shrunk(const Program& program, Trial failure,
                 const std::optional<AnswerFinder>& finder = std::nullopt) const;

    const Named& named_;
    std::string reference_;
    std::filesystem::path folder_;
    double time_limit_;
    std::vector<Test> tests_, silent_tests_;
};

/// Writes STEM.in and STEM.out.
void save_test(const std::filesystem::path& stem, const std::string& input,
               const std::string& answer);

}  // namespace judge
