// Task:   CSES 2102: does each pattern occur?
// Input:  the text, then k, then k patterns, a line each
// Output: for each pattern, a line with YES or NO
#include "algorithms/textbook/first_starts.hpp"
#include "submit/input/read_patterns.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    const std::string text = read_trimmed();
    for (const std::size_t start : first_starts(read_patterns(), text))
        std::cout << (start == std::string::npos ? "NO\n" : "YES\n");
}
