// Task:   LETI lab: find numbered patterns
// Input:  the text, then n, then n patterns, a line each
// Output: POSITION NUMBER per line, both 1-based, sorted by both
// Time:   O(n + m + k log k), for a text of n letters, patterns of m in all, and k matches
// Memory: O(n + m + k)
#include <iostream>
#include <string>
#include <vector>

#include "algorithms/textbook/set_matches.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    std::string text;
    std::size_t count = 0;
    std::cin >> text >> count;
    std::vector<std::string> patterns(count);
    for (std::string& pattern : patterns) std::cin >> pattern;
    const Automaton<std::string> automaton(patterns);
    for (const Match& match : set_matches(automaton, patterns, text))
        std::cout << match.first + 1 << ' ' << match.second + 1 << '\n';
}
