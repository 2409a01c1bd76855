// Task:   MAI lab, in the edition that gives the pattern first: find every occurrence
// Input:  the pattern on one line, then the text to the end (Ctrl-D at a terminal)
// Output: 0-based starts, one per line
#include "algorithms/textbook/kmp_search.hpp"
#include "submit/input/read_text.hpp"
#include "submit/input/split_two_words.hpp"
#include "submit/input/trimmed.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    std::string pattern = trimmed(read_field()), text = read_text();
    if (text.empty()) split_two_words(pattern, text);
    kmp_search(pattern, text, [](std::size_t start) { std::cout << start << '\n'; });
}
