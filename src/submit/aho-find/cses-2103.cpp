// Task:   CSES 2103: how often does each pattern occur?
// Input:  the text, then k, then k patterns, a line each
// Output: for each pattern, a line with its count
#include "algorithms/textbook/set_counts.hpp"
#include "submit/input/read_patterns.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    const std::string text = read_trimmed();
    for (const std::size_t count : set_counts(read_patterns(), text)) std::cout << count << '\n';
}
