#pragma once

#include <algorithm>

#include "algorithms/textbook/set_matches.hpp"
#include "submit/input/read_tokens.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    std::vector<Tokens> patterns;
    std::size_t longest = 0;
    for (Tokens pattern = read_pattern(); !pattern.empty(); pattern = read_token_line()) {
        patterns.push_back(pattern);
        longest = std::max(longest, pattern.size());
    }
    const Automaton<Tokens> automaton(patterns);
    TextPart text;
    bool is_last = input_ended();
    while (!is_last) {
        text.fill(4 * longest + 4096);  // far more than is kept, so the time stays linear
        is_last = input_ended();
        for (const Match& match : set_matches(automaton, patterns, text.tokens)) {
            // The last starts are kept for the next part, where every pattern has room after them.
            if (!is_last && match.first + longest >= text.tokens.size()) break;
            std::cout << text.places[match.first] << ", " << match.second + 1 << '\n';
        }
        text.keep_last(longest);
    }
}
