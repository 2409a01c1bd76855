#pragma once

#include "algorithms/textbook/set_search.hpp"

namespace textbook {

// Calls found(start) for each match of a pattern in which `joker` stands for any one symbol.
// The pattern is its solid pieces at fixed offsets. Each occurrence of a piece votes for the start
// that it implies, and a start with the vote of every piece is a match.
template <class String, class Text, class Found>
void joker_search(const String& pattern, const typename String::value_type& joker, const Text& text,
                  Found found) {
    std::vector<String> pieces;
    std::vector<std::size_t> offsets;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        if (pattern[i] == joker) continue;
        if (i == 0 || pattern[i - 1] == joker) {
            pieces.emplace_back();
            offsets.push_back(i);
        }
        pieces.back().push_back(pattern[i]);
    }
    // One count for each start at which the whole pattern fits.
    const bool fits = !pattern.empty() && pattern.size() <= text.size();
    std::vector<unsigned> votes(fits ? text.size() - pattern.size() + 1 : 0);
    set_search(Automaton<String>(pieces), text, [&](std::size_t end, unsigned piece) {
        const std::size_t reach = offsets[piece] + pieces[piece].size();
        if (end < reach || end - reach >= votes.size()) observe(Voted{piece, 0, 0});
        if (end < reach || end - reach >= votes.size()) return;
        observe(Voted{piece, end - reach, votes[end - reach] + 1});
        if (++votes[end - reach] == pieces.size()) found(end - reach);
    });
    if (!pieces.empty()) return;
    for (std::size_t start = 0; start < votes.size(); ++start) found(start);  // jokers alone
}

}  // namespace textbook
