#pragma once

#include "submit/input/read_line.hpp"

// The next line without the blanks at its end, which the task's alphabet does not have.
inline std::string read_trimmed() {
    std::string line;
    read_line(line);
    line.erase(line.find_last_not_of(" \t") + 1);  // npos + 1 is 0
    return line;
}
