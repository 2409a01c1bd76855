#pragma once

#include <sstream>
#include <string>

// Takes a line of exactly two words for both fields.
inline void split_two_words(std::string& first, std::string& second) {
    std::istringstream words(first);
    std::string a, b, third;
    if (words >> a >> b && !(words >> third)) first = a, second = b;
}
