#pragma once

#include "submit/input/read_line.hpp"

// The next line that is not empty, if there is one.
inline std::string read_field() {
    std::string line;
    while (read_line(line) && line.empty()) continue;
    return line;
}
