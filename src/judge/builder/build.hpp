// Compiles a project, in a temporary folder of its own.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "judge/builder/project.hpp"
#include "judge/runner/work_folder.hpp"

namespace judge {

struct Build {
    /// The compiler with the options that matter, and the command that prints its version.
    std::string compiler, version_command;
    std::string command;  // that runs the result
    Copies scripts;       // that the command runs, in a language that is not compiled
    /// If no dialect compiles, the messages of the one that got furthest.
    std::optional<std::string> errors;
    std::vector<std::string> stand_ins;  // the headers of Windows that were supplied
    std::shared_ptr<const TemporaryFolder> folder;
};

/// Throws if the compiler is missing.
Build build_project(const Project& project);

/// For a script that names its own interpreter.
Build script_as_it_is(const Project& project);

/// Builds it again as it was built, with more options. Returns the new binary, if that worked.
std::optional<fs::path> rebuild(const Project& project, const Build& build,
                                const std::string& options);

}  // namespace judge
