// What PROGRAM names: a C++ or Python source, a program's path, or else a shell command.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace judge {

struct Program {
    std::string typed, command;
    /// For a source: the compiler with its options, or the interpreter.
    std::string language_command;
    std::filesystem::path cpp_source;
    /// If this is set, there is nothing to run.
    std::optional<std::string> compile_error;
};

/// Compiles a source, to `binary` if it is C++. Throws if the compiler or interpreter is missing.
Program prepare_program(const std::string& typed, const std::filesystem::path& binary);

/// What may be wrong with a command that the shell could not start; it may be empty.
std::string start_hint(const Program& program);

/// Builds a C++ source again with sanitizers, and shows the line at which it crashes on the input.
/// It is empty if the program is no such source, or the sanitizers find nothing.
std::string crash_site(const Program& program, const std::string& input,
                       const std::filesystem::path& binary);

}  // namespace judge
