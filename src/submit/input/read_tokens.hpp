#pragma once

#include <cctype>
#include <cstdio>
#include <iostream>
#include <string>
#include <vector>

using Tokens = std::vector<std::string>;

inline bool input_ended() { return std::cin.peek() == EOF; }

// Reads the next token of this line. If there is none, it passes the line end and returns false.
inline bool read_token(std::string& token) {
    for (int c = std::cin.peek(); c != EOF; c = std::cin.peek()) {
        if (std::isspace(c) != 0) {
            std::cin.ignore();
            if (c == '\r' && std::cin.peek() == '\n') std::cin.ignore();
            if (c == '\r' || c == '\n') return false;
        } else {
            std::cin >> token;
            if (token.compare(0, 3, "\xEF\xBB\xBF") == 0) token.erase(0, 3);  // a byte-order mark
            if (!token.empty()) return true;
        }
    }
    return false;
}

// The tokens of the next line, in their normal form.
inline Tokens read_token_line() {
    Tokens tokens;
    for (std::string token; read_token(token);) tokens.push_back(normal_form(token));
    return tokens;
}

// The tokens of the next line that has any.
inline Tokens read_pattern() {
    Tokens pattern;
    while (pattern.empty() && !input_ended()) pattern = read_token_line();
    return pattern;
}

// Where a token stands in the text; both count from 1.
struct Place {
    std::size_t line, word;
};

inline std::ostream& operator<<(std::ostream& out, const Place& place) {
    return out << place.line << ", " << place.word;
}

// The text has no limit, so it is searched a part at a time.
struct TextPart {
    Tokens tokens;
    std::vector<Place> places;  // one for each token
    Place next = {1, 1};        // of the token that is read next

    // Reads on until the part has `size` tokens, or the input ends.
    void fill(std::size_t size) {
        std::string token;
        while (tokens.size() < size && !input_ended()) {
            if (read_token(token)) {
                tokens.push_back(normal_form(token));
                places.push_back(next);
                ++next.word;
            } else {
                next = Place{next.line + 1, 1};
            }
        }
    }

    // Drops all but the last `count` tokens.
    void keep_last(std::size_t count) {
        if (tokens.size() <= count) return;
        tokens.erase(tokens.begin(), tokens.end() - static_cast<int>(count));
        places.erase(places.begin(), places.end() - static_cast<int>(count));
    }
};
