#pragma once

#include <iostream>

using Token = unsigned;

// Each number fits in 32 bits, and >> ignores its leading zeros.
inline Token read_token() {
    Token number = 0;
    std::cin >> number;
    return number;
}
