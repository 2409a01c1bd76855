// Task:   LETI lab, variant 3: the longest chains of links
// Input:  the text, then n, then n patterns, a line each
// Output: the most suffix links to the root, and the most output links in a row
#include "algorithms/textbook/longest_chains.hpp"
#include "submit/input/read_lab_patterns.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    read_field();  // the answer does not depend on the text
    const Chains chains = longest_chains(Automaton<std::string>(read_lab_patterns()));
    std::cout << chains.suffix_links << ' ' << chains.output_links << '\n';
}
