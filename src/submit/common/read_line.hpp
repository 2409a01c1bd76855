#pragma once

#include <iostream>
#include <string>

// Reads a line with all its blanks, but not the CR that a file from Windows has at its end.
inline std::string read_line() {
    std::string line;
    std::getline(std::cin, line);
    if (!line.empty() && line.back() == '\r') line.pop_back();
    return line;
}
