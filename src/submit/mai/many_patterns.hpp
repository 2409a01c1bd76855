#pragma once

#include "algorithms/textbook/set_matches.hpp"
#include "submit/input/read_tokens.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    std::vector<Tokens> patterns;
    std::size_t longest = 0;
    for (Tokens pattern = read_pattern(); !pattern.empty();) {
        patterns.push_back(pattern);
        longest = std::max(longest, pattern.size());
        pattern.clear();
        while (read_token(pattern)) continue;
    }
    const Automaton<Tokens> automaton(patterns);
    for (TextPart text; !text.is_last;) {
        text.advance(longest);
        for (const Match& match : set_matches(automaton, patterns, text.tokens)) {
            // The last starts are kept for the next part, where every pattern has room after them.
            if (!text.is_last && match.first + longest >= text.tokens.size()) break;
            text.print_place(match.first);
            std::cout << ", " << match.second + 1 << '\n';
        }
    }
}
