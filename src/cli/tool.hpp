#pragma once

#include <string_view>

#include "formats/tool_bits.hpp"
#include "search/options.hpp"

namespace needlework {

/// All that tells one executable from another.
struct Tool {
    std::string_view name, summary;
    ToolBits bit{};
    Algorithm algorithm{};
    std::string_view example_input, example_output;  // the input as printf takes it
};

/// Runs the tool on its command line, and returns the exit status.
int run(const Tool& tool, int argc, char** argv);

}  // namespace needlework
