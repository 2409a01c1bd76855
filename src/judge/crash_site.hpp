#pragma once

#include "judge/program.hpp"

namespace judge {

/// Builds C or C++ again with sanitizers, and shows the line at which it crashes on the input. It
/// is empty if the program is no such source, or the sanitizers find nothing.
std::string crash_site(const Program& program, const std::string& input,
                       const std::filesystem::path& binary);

}  // namespace judge
