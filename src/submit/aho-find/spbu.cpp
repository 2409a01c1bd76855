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
        line.erase(line.find_last_not_of(" \t") + 1);  // drops end blanks; npos + 1 is 0
        if (listed.insert(line).second) patterns.push_back(line);
    }
    const Automaton<std::string> automaton(patterns);
    for (const Match& match : set_matches(automaton, patterns, text))
        std::cout << match.first + 1 << ' ' << patterns[match.second] << '\n';
}
