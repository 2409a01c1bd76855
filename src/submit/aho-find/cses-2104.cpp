// Task:   CSES 2104: where does each pattern first occur?
// Input:  the text, then k, then k patterns, a line each
// Output: for each pattern, a line with its first 1-based position, or -1
// Cost:   O(n + m) time and memory, for a text of n letters and patterns of m in all
#include <iostream>
#include <string>
#include <vector>

#include "algorithms/textbook/first_starts.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    std::string text;
    std::size_t count = 0;
    std::cin >> text >> count;
    std::vector<std::string> patterns(count);
    for (std::string& pattern : patterns) std::cin >> pattern;
    for (const std::size_t start : first_starts(patterns, text))
        std::cout << (start == std::string::npos ? "-1" : std::to_string(start + 1)) << '\n';
}
