// Task:   SPbU lab: find every occurrence of many patterns
// Input:  the text on one line, then one pattern per line to the end (Ctrl-D at a terminal)
// Output: POSITION PATTERN per line, 1-based, by position and input order
#include <set>

#include "algorithms/textbook/set_matches.hpp"
#include "submit/input/read_field.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    const std::string text = read_field();
    std::vector<std::string> patterns;
    std::set<std::string> listed;  // a repeated pattern counts once
    for (std::string line; read_line(line);) {
        while (!line.empty() && (line.back() == ' ' || line.back() == '\t')) line.pop_back();
        if (listed.insert(line).second) patterns.push_back(line);
    }
    const Automaton<std::string> automaton(patterns);
    for (const Match& match : set_matches(automaton, patterns, text))
        std::cout << match.first + 1 << ' ' << patterns[match.second] << '\n';
}
