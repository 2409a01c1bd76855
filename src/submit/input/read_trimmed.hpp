#pragma once

#include "submit/input/read_line.hpp"

// The next line without the blanks at its end, which the task's alphabet does not have.
inline std::string read_trimmed() {
    std::string line;
    read_line(line);
    while (!line.empty() && (line.back() == ' ' || line.back() == '\t')) line.pop_back();
    return line;
}
