// Task:   LETI lab: find numbered patterns
// Input:  the text, then n, then n patterns, a line each
// Output: POSITION NUMBER per line, both 1-based, sorted by both
#include "algorithms/textbook/set_matches.hpp"
#include "submit/input/read_lab_patterns.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    const std::string text = read_field();
    const std::vector<std::string> patterns = read_lab_patterns();
    const Automaton<std::string> automaton(patterns);
    for (const Match& match : set_matches(automaton, patterns, text))
        std::cout << match.first + 1 << ' ' << match.second + 1 << '\n';
}
