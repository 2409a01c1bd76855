// Task:   ITMO lab: the Z array of a string
// Input:  a string on one line
// Output: its Z array without the first value, on one line
#include "algorithms/textbook/z_array.hpp"
#include "submit/input/print_line.hpp"
#include "submit/input/read_trimmed.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    std::vector<unsigned> z = z_array(read_trimmed());
    if (!z.empty()) z.erase(z.begin());
    print_line(z);
}
