// Task:   CSES 1753: count the occurrences of a pattern
// Input:  the text, then the pattern, a line each
// Output: the number of occurrences
#include "algorithms/textbook/kmp_search.hpp"
#include "submit/input/read_trimmed.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    const std::string text = read_trimmed(), pattern = read_trimmed();
    std::size_t count = 0;
    kmp_search(pattern, text, [&](std::size_t /*start*/) { ++count; });
    std::cout << count << '\n';
}
