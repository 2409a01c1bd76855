// Compiles a project. It writes nothing but what lies beside the binary.
#pragma once

#include <optional>
#include <string>

#include "judge/project.hpp"

namespace judge {

struct Build {
    /// The compiler with the options that matter, and the command that prints its version.
    std::string compiler, version_command;
    std::string command;  // that runs the result
    /// If no dialect compiles, the messages of the one that got furthest.
    std::optional<std::string> errors;
};

/// Throws if the compiler is missing.
Build build_project(const Project& project, const std::filesystem::path& binary);

/// Builds it again as it was built, with more options. Returns whether that worked.
bool rebuild(const Project& project, const Build& build, const std::string& options,
             const std::filesystem::path& binary);

}  // namespace judge
