#pragma once

#include <cstdio>
#include <iostream>
#include <string>

// Reads the next line, whether it ends in LF, CRLF or CR. False at the end of the input.
inline bool read_line(std::string& line) {
    line.clear();
    if (std::cin.peek() == EOF) return false;
    char c = 0;
    while (std::cin.get(c) && c != '\n' && c != '\r') line += c;
    if (c == '\r' && std::cin.peek() == '\n') std::cin.ignore();
    if (line.compare(0, 3, "\xEF\xBB\xBF") == 0) line.erase(0, 3);  // a byte-order mark
    return true;
}
