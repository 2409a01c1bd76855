#pragma once

#include <string_view>

#include "explain/subject.hpp"

namespace needlework {

/// All that tells one executable from another.
struct Tool {
    string_view name;
    ToolBits bit;
    Algorithm algorithm;
    MakeSearcher make_searcher;  // for the one-pattern tools
    string_view default_format;
    string_view summary;
    string_view example_input, example_output;  // the input as printf takes it
};

/// Runs the tool on its command line, and returns the exit status.
int run(const Tool& tool, int argc, char** argv);

}  // namespace needlework
