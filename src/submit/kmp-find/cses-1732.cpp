// Task:   CSES 1732: the borders of a string
// Input:  a string on one line
// Output: its proper border lengths, ascending, on one line
// Cost:   O(n) time and memory, for a string of n letters
#include <algorithm>
#include <iostream>
#include <string>

#include "algorithms/textbook/prefix_function.hpp"
#include "submit/common/print_line.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    std::string s;
    std::cin >> s;
    const std::vector<unsigned> prefix = prefix_function(s);
    std::vector<unsigned> borders;  // the next shorter one is the longest border of this one
    for (unsigned size = prefix.empty() ? 0 : prefix.back(); size > 0; size = prefix[size - 1])
        borders.push_back(size);
    std::reverse(borders.begin(), borders.end());
    print_line(borders);
}
