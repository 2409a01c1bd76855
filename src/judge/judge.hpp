// Runs a program on a task's tests, and prints the verdict and the warnings.
#pragma once

#include <filesystem>
#include <optional>

#include "judge/generate.hpp"
#include "judge/process.hpp"
#include "judge/program.hpp"

namespace judge {

enum class Verdict { accepted, wrong_answer, time_limit, runtime_error, compile_error };

const char* name_of(Verdict verdict);

/// One run of a command on one input.
struct Trial {
    Input fields;
    SilentCase silent;
    std::string input, expected;
    Run run;
    Verdict verdict;
};

struct Judgement {
    Verdict verdict;
    std::vector<std::string> headlines;  // of the verdict, and of each warning
};

/// Makes its folder too. Throws if it cannot be written.
void write_file(const std::filesystem::path& path, const std::string& bytes);

class Judge {
public:
    /// The tools are in `build`, and the task must outlive it.
    Judge(const std::filesystem::path& build, const Named& task);

    const Named& named() const { return named_; }

    /// Writes the tests on which a verdict rests.
    void keep_tests(const std::filesystem::path& folder) const;

    Judgement judge(const Program& program) const;

    Trial attempt(const std::string& command, const Input& input, double seconds,
                  SilentCase silent = SilentCase::none) const;

private:
    struct Failure {
        std::string test;
        Trial trial;
    };

    /// What the tests so far have shown.
    struct Findings {
        std::optional<Failure> fault;
        std::vector<Failure> warnings;
        std::string slowest;
        double slowest_seconds = 0;

        bool has_warned(SilentCase silent) const;
    };

    Input made(const Test& test) const;
    std::string right_answer(const std::string& input) const;
    void run_test(const Program& program, const Test& test, Findings& findings) const;
    void run_silent_test(const Program& program, const Test& test, Findings& findings) const;
    Trial shrunk(const Program& program, Trial failure) const;
    void show(const Program& program, const Trial& trial) const;
    std::string headline(const Failure& failure) const;

    const Named& named_;
    std::string reference_;
    std::filesystem::path folder_;
    double time_limit_;
    std::vector<Test> tests_, silent_tests_;
};

}  // namespace judge
