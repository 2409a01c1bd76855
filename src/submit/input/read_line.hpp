#pragma once

#include <cstdio>
#include <iostream>
#include <string>

// The next line, ended by LF, CRLF or CR, less a byte-order mark. False at the end of the input.
inline bool read_line(std::string& line) {
    std::streambuf& in = *std::cin.rdbuf();
    line.clear();
    int c = in.sbumpc();
    for (; c != EOF && c != '\n' && c != '\r'; c = in.sbumpc()) line += static_cast<char>(c);
    if (c == '\r' && in.sgetc() == '\n') in.sbumpc();
    if (line.compare(0, 3, "\xEF\xBB\xBF") == 0) line.erase(0, 3);
    return c != EOF || !line.empty();
}
