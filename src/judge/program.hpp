// What PROGRAM names: sources, their folder, a program's path, or else a shell command.
#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>

#include "judge/build.hpp"
#include "judge/process.hpp"
#include "judge/run_folder.hpp"

namespace judge {

/// By their paths from the folder in which the program runs.
struct NamedFiles {
    std::vector<std::string> inputs;  // each gets the input, as standard input does
    std::string output;               // if the answer is not on standard output
    bool is_input_named = false;      // by a setting, so it is no guess
};

struct Program {
    std::string typed, command;
    std::string label;  // its name, without any folder

    /// For sources. If the build has errors, there is nothing to run.
    std::optional<Project> project;
    Build build;

    /// Where it runs; null for the current folder.
    std::shared_ptr<const RunFolder> folder;
    NamedFiles files;
};

/// Compiles sources to `binary`. Throws if their compiler is missing, or they are no one program.
Program prepare_program(const std::string& typed, const std::filesystem::path& binary,
                        const NamedFiles& files = {});

/// The answer is in `out`, wherever the program has written it. A suspended run is made again.
Run run_program(const Program& program, const std::string& input, double most_seconds,
                std::size_t most_output);

/// What may be wrong with a command that the shell could not start; it may be empty.
std::string start_hint(const Program& program);

/// The same for a lone source that fails for want of other files.
std::string lone_source_hint(const Program& program, const std::string& errors);

}  // namespace judge
