// Task:   Library Checker: the Z array of a string
// Input:  a string on one line
// Output: its Z array on one line, with z[0] its length
#include "algorithms/textbook/z_array.hpp"
#include "submit/input/print_line.hpp"
#include "submit/input/read_trimmed.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    print_line(z_array(read_trimmed()));
}
