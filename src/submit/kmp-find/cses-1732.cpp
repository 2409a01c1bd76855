// Task:   CSES 1732: the borders of a string
// Input:  a string on one line
// Output: its proper border lengths, ascending, on one line
#include <algorithm>

#include "algorithms/textbook/prefix_function.hpp"
#include "submit/input/print_line.hpp"
#include "submit/input/read_trimmed.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    const std::vector<unsigned> prefix = prefix_function(read_trimmed());
    std::vector<unsigned> borders;  // the next shorter one is the longest border of this one
    for (unsigned size = prefix.empty() ? 0 : prefix.back(); size > 0; size = prefix[size - 1])
        borders.push_back(size);
    std::reverse(borders.begin(), borders.end());
    print_line(borders);
}
