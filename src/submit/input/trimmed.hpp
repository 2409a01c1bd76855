#pragma once

#include <string>

// The line without the blanks at its end, unless it has nothing else.
inline std::string trimmed(const std::string& line) {
    const std::size_t last = line.find_last_not_of(" \t");
    return last == std::string::npos ? line : line.substr(0, last + 1);
}
