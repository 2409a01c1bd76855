// Task:   CSES 1733: the periods of a string
// Input:  a string on one line
// Output: its period lengths up to its own, ascending, on one line
// Cost:   O(n) time and memory, for a string of n letters
#include <iostream>
#include <string>

#include "algorithms/textbook/z_array.hpp"
#include "submit/common/print_line.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    std::string s;
    std::cin >> s;
    const std::vector<unsigned> z = z_array(s);
    std::vector<std::size_t> periods;  // p is one if the string from p on is also its prefix
    for (std::size_t p = 1; p <= z.size(); ++p)
        if (p == z.size() || p + z[p] == z.size()) periods.push_back(p);
    print_line(periods);
}
