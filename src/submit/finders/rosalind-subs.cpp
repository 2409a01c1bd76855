// Task:   Rosalind SUBS: find a motif in DNA
// Input:  the text, then the pattern, a line each
// Output: 1-based starts on one line
#include "algorithms/textbook/kmp_search.hpp"
#include "submit/input/print_line.hpp"
#include "submit/input/read_trimmed.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    const std::string text = read_trimmed(), pattern = read_trimmed();
    std::vector<std::size_t> starts;
    kmp_search(pattern, text, [&](std::size_t start) { starts.push_back(start + 1); });
    print_line(starts);
}
