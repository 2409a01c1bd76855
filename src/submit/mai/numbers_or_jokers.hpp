#pragma once

#include <iostream>
#include <string>

using Token = std::string;

// A number is written anew, which drops its leading zeros.
inline Token read_token() {
    std::string token;
    std::cin >> token;
    return token == "?" ? token : std::to_string(std::stoul(token));
}
