// Task:   Kattis stringmatching: find a pattern, in many cases
// Input:  a pattern line and a text line, again and again to the end
// Output: for each pair, a line of 0-based starts
// Cost:   O(n + m) time and memory, for a text of n letters and a pattern of m
#include <iostream>
#include <string>

#include "algorithms/textbook/kmp_search.hpp"
#include "submit/common/read_line.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    for (std::string pattern = read_line(); std::cin; pattern = read_line()) {
        const char* separator = "";
        kmp_search(pattern, read_line(), [&](std::size_t start) {
            std::cout << separator << start;
            separator = " ";
        });
        std::cout << '\n';
    }
}
