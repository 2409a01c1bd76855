#pragma once

#include <algorithm>
#include <iostream>
#include <string>

// The next line, ended by LF, CRLF or CR, less a byte-order mark. False at the end of the input.
inline bool read_line(std::string& line) {
    static std::string block;      // the input up to an LF, which CRs may cut into several lines
    static std::size_t begin = 0;  // of the block's next line, or 0 if it has no more
    if (begin == 0 && !std::getline(std::cin, block)) return false;
    const std::size_t end = std::min(block.find('\r', begin), block.size());
    line.assign(block, begin, end - begin);
    begin = end + 1 < block.size() ? end + 1 : 0;
    if (line.compare(0, 3, "\xEF\xBB\xBF") == 0) line.erase(0, 3);
    return true;
}
