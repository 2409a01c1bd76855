#pragma once

#include <string>

// Words are equal in any letter case, so each is kept in lower case.
inline std::string normal_form(std::string word) {
    for (char& c : word)
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    return word;
}
