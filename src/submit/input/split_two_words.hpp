#pragma once

#include <sstream>
#include <string>

// Takes a line of exactly two words for both fields.
inline void split_two_words(std::string& first, std::string& second) {
    std::istringstream words(first);
    std::string a, b, third;
    words >> a >> b >> third;
    if (b.empty() || !third.empty()) return;
    first = a;
    second = b;
}
