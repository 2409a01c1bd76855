// Task:   CSES 2103: how often does each pattern occur?
// Input:  the text, then k, then k patterns, a line each
// Output: for each pattern, a line with its count
// Cost:   O(n + m) time and memory, for a text of n letters and patterns of m in all
#include <iostream>
#include <string>
#include <vector>

#include "algorithms/textbook/set_counts.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    std::string text;
    std::size_t count = 0;
    std::cin >> text >> count;
    std::vector<std::string> patterns(count);
    for (std::string& pattern : patterns) std::cin >> pattern;
    for (const std::size_t total : set_counts(patterns, text)) std::cout << total << '\n';
}
