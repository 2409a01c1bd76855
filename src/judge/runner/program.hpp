// Runs a solution once on one input.
#pragma once

#include <memory>
#include <string>

#include "judge/runner/process.hpp"
#include "judge/runner/work_folder.hpp"

namespace judge {

/// How a program is spoken to, beside its input: ARGS, TYPE_BEFORE and TYPE_AFTER.
struct Dialogue {
    std::string arguments;      // words for the shell
    std::string before, after;  // whole lines
};

/// The lines of a setting, in which \n ends one.
std::string typed_lines(const std::string& setting);

/// By their paths from the folder in which the program runs.
struct NamedFiles {
    std::vector<std::string> inputs;  // each gets the input, as standard input does
    std::string output;               // if the answer is not on standard output
};

struct Program {
    std::string command;
    Dialogue dialogue{};
    NamedFiles files{};
    /// Null if it runs in the current folder, and then it has no named files.
    std::shared_ptr<WorkFolder> folder{};
    Copies copies{};
    std::string encoding{};  // of what it prints, if that is not UTF-8
};

/// What the program gets on standard input.
std::string standard_input(const Program& program, const std::string& input);

/// What it prints is given in UTF-8. The answer is in `out`, wherever the program has written it.
Run run_program(const Program& program, const std::string& input, const Bounds& bounds);

/// What its last run has written, by the name of each file, if it has a folder of its own.
std::map<std::string, std::string> written_files(const Program& program);

}  // namespace judge
