// Task:   Library Checker: the Z array of a string
// Input:  a string on one line
// Output: its Z array on one line, with z[0] its length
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
    print_line(z_array(s));
}
