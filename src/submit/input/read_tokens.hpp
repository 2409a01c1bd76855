#pragma once

#include <algorithm>
#include <cstdio>
#include <iostream>
#include <string>
#include <utility>
#include <vector>

using Tokens = std::vector<std::string>;

inline bool input_ended() { return std::cin.rdbuf()->sgetc() == EOF; }

// Adds the next token of this line to `tokens`. If there is none, it passes the line end instead.
inline bool read_token(Tokens& tokens) {
    std::streambuf& in = *std::cin.rdbuf();
    std::string token;
    int c = in.sgetc();
    for (; c != EOF && c != '\n' && c != '\r'; c = in.snextc()) {
        const bool is_blank = c == ' ' || c == '\t';
        if (is_blank && !token.empty()) break;
        if (!is_blank) token += static_cast<char>(c);
        if (c == 0xBF && token == "\xEF\xBB\xBF") token.clear();  // a byte-order mark
    }
    if (!token.empty()) {
        tokens.push_back(normal_form(token));
        return true;
    }
    if (in.sbumpc() == '\r' && in.sgetc() == '\n') in.sbumpc();
    return false;
}

// The tokens of the next line that has any.
inline Tokens read_pattern() {
    Tokens pattern;
    while (read_token(pattern) || (pattern.empty() && !input_ended())) continue;
    return pattern;
}

// The text has no limit, so it is searched a part at a time.
struct TextPart {
    Tokens tokens;
    std::vector<std::pair<std::size_t, std::size_t>> places;  // each token's line and word number
    std::size_t line = 1, word = 0;
    bool is_last = false;

    // Keeps the last `kept` tokens, where a match may have begun, and reads many more than those.
    void advance(std::size_t kept) {
        const auto passed = static_cast<int>(tokens.size() - std::min(kept, tokens.size()));
        tokens.erase(tokens.begin(), tokens.begin() + passed);
        places.erase(places.begin(), places.begin() + passed);
        while (tokens.size() < 4 * kept + 4096 && !(is_last = input_ended())) {
            if (read_token(tokens)) {
                places.emplace_back(line, ++word);
            } else {
                ++line;
                word = 0;
            }
        }
    }

    void print_place(std::size_t i) const {
        std::cout << places[i].first << ", " << places[i].second;
    }
};
