// Task:   Luogu P3375: occurrences and the prefix function
// Input:  the text, then the pattern, a line each
// Output: 1-based starts, one per line, then a line with the pattern's prefix function
#include "algorithms/textbook/kmp_search.hpp"
#include "submit/input/print_line.hpp"
#include "submit/input/read_trimmed.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    const std::string text = read_trimmed(), pattern = read_trimmed();
    kmp_search(pattern, text, [](std::size_t start) { std::cout << start + 1 << '\n'; });
    print_line(prefix_function(pattern));
}
