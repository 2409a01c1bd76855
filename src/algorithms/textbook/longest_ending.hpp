#pragma once

#include "algorithms/textbook/aho_corasick.hpp"

namespace textbook {

// Entry i is the index of the longest pattern that ends with text[i], the first of equals, or -1.
// It takes one output link at most, so the time is linear however many the matches are.
template <class String>
std::vector<int> longest_ending(const Automaton<String>& automaton, const String& text) {
    std::vector<int> longest;
    unsigned state = 0;
    for (const auto& symbol : text) {
        state = automaton.next(state, symbol);
        const auto& own = automaton.states[state];
        const auto& ending = own.patterns.empty() ? automaton.states[own.output_link] : own;
        longest.push_back(ending.patterns.empty() ? -1 : static_cast<int>(ending.patterns[0]));
    }
    return longest;
}

}  // namespace textbook
