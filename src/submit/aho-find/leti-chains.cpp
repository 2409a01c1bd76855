// Task:   LETI lab, variant 3: the longest chains of links
// Input:  the text, then n, then n patterns, a line each
// Output: the most suffix links to the root, and the most output links in a row
// Cost:   O(n + m) time and memory, for a text of n letters and patterns of m in all
#include <iostream>
#include <string>
#include <vector>

#include "algorithms/textbook/longest_chains.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    std::string text;  // the answer does not depend on it
    std::size_t count = 0;
    std::cin >> text >> count;
    std::vector<std::string> patterns(count);
    for (std::string& pattern : patterns) std::cin >> pattern;
    const Chains chains = longest_chains(Automaton<std::string>(patterns));
    std::cout << chains.suffix_links << ' ' << chains.output_links << '\n';
}
