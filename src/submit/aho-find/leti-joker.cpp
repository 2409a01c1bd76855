// Task:   LETI lab: find a pattern with jokers
// Input:  the text, a pattern that is not all jokers, and the joker, a line each
// Output: 1-based starts, one per line
// Cost:   O(m + n p) time and O(n + m) memory; the text has n letters, the pattern m in p pieces
#include <iostream>
#include <string>

#include "algorithms/textbook/joker_search.hpp"
#include "submit/common/read_line.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    const std::string text = read_line(), pattern = read_line(), joker = read_line();
    joker_search(pattern, joker[0], text, [](std::size_t at) { std::cout << at + 1 << '\n'; });
}
