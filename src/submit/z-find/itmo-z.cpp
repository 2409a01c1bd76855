// Task:   ITMO lab: the Z array of a string
// Input:  a string on one line
// Output: its Z array without the first value, on one line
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
    std::vector<unsigned> z = z_array(s);
    if (!z.empty()) z.erase(z.begin());
    print_line(z);
}
