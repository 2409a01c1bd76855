// Task:   ITMO lab: the prefix function of a string
// Input:  a string on one line
// Output: its prefix function on one line
#include "algorithms/textbook/prefix_function.hpp"
#include "submit/input/print_line.hpp"
#include "submit/input/read_trimmed.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    print_line(prefix_function(read_trimmed()));
}
