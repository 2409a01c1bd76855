#pragma once

#include <cctype>
#include <cstdio>
#include <iostream>
#include <vector>

using Tokens = std::vector<Token>;

// Passes blanks, and says whether the line has another token. If not, it passes the line end.
inline bool line_goes_on() {
    for (int next = std::cin.peek(); next != '\n' && next != EOF; next = std::cin.peek()) {
        if (std::isspace(next) == 0) return true;
        std::cin.get();
    }
    std::cin.get();
    return false;
}

inline Tokens read_pattern() {
    Tokens pattern;
    while (line_goes_on()) pattern.push_back(read_token());
    return pattern;
}

// Where a token stands in the text; both count from 1.
struct Place {
    std::size_t line, word;
};

inline std::ostream& operator<<(std::ostream& out, const Place& place) {
    return out << place.line << ", " << place.word;
}

// Moves `place` to the text's next token, on whichever line that is. False at the end of the input.
inline bool find_token(Place& place) {
    while (!line_goes_on()) {
        if (!std::cin) return false;
        place = Place{place.line + 1, 0};
    }
    ++place.word;
    return true;
}
