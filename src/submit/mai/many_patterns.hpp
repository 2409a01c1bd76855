#pragma once

#include <algorithm>

#include "algorithms/textbook/set_matches.hpp"
#include "submit/mai/text_part.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    std::cin.tie(nullptr);  // or each read would flush the output
    std::vector<Tokens> patterns;
    std::size_t longest = 0;
    for (Tokens pattern = read_pattern(); !pattern.empty(); pattern = read_pattern()) {
        patterns.push_back(pattern);
        longest = std::max(longest, pattern.size());
    }
    const Automaton<Tokens> automaton(patterns);
    for (TextPart text; std::cin;) {
        text.read_on(longest);
        for (const Match& match : set_matches(automaton, patterns, text.tokens)) {
            // The last starts are kept for the next part, where every pattern has room after them.
            if (std::cin && match.first + longest >= text.tokens.size()) break;
            std::cout << text.places[match.first] << ", " << match.second + 1 << '\n';
        }
    }
}
