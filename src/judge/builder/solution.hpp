// What PROGRAM names, made ready to run: sources, their folder, a program's path or a command.
#pragma once

#include <optional>

#include "judge/builder/build.hpp"
#include "judge/runner/program.hpp"

namespace judge {

/// What the settings say of a program.
struct Declared {
    Dialogue dialogue{};
    std::string input_file{};
    std::optional<std::string> output_file{};  // empty for standard output
    std::string encoding{};
};

struct Solution {
    std::string typed;  // as PROGRAM
    std::string label;  // its name, without any folder
    Program program;
    bool is_output_declared = false;

    /// For sources. If the build has errors, there is nothing to run.
    std::optional<Project> project{};
    Build build{};
};

/// Builds a solution for each main that PROGRAM names. Throws if a compiler is missing, or there is
/// no main.
std::vector<Solution> build_solutions(const std::string& typed, const Declared& declared);

}  // namespace judge
