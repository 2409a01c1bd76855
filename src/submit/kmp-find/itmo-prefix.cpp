// Task:   ITMO lab: the prefix function of a string
// Input:  a string on one line
// Output: its prefix function on one line
// Cost:   O(n) time and memory, for a string of n letters
#include <iostream>
#include <string>

#include "algorithms/textbook/prefix_function.hpp"
#include "submit/common/print_line.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    std::string s;
    std::cin >> s;
    print_line(prefix_function(s));
}
