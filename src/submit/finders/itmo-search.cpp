// Task:   ITMO lab: find every occurrence of a pattern
// Input:  the pattern, then the text, a line each
// Output: the count, then a line of 1-based starts
#include "algorithms/textbook/kmp_search.hpp"
#include "submit/input/print_line.hpp"
#include "submit/input/read_trimmed.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    const std::string pattern = read_trimmed(), text = read_trimmed();
    std::vector<std::size_t> starts;
    kmp_search(pattern, text, [&](std::size_t start) { starts.push_back(start + 1); });
    std::cout << starts.size() << '\n';
    print_line(starts);
}
