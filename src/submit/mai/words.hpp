#pragma once

#include <iostream>
#include <string>

using Token = std::string;

// Words are equal in any letter case, so each is read in small letters.
inline Token read_token() {
    std::string word;
    std::cin >> word;
    for (char& c : word)
        if (c >= 'A' && c <= 'Z') c += 'a' - 'A';
    return word;
}
