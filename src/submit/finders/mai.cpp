// Task:   MAI lab and Aizu ALDS1_14_B: find every occurrence of a pattern
// Input:  the text, then the pattern, a line each
// Output: 0-based starts, one per line
#include "algorithms/textbook/kmp_search.hpp"
#include "submit/input/read_field.hpp"
#include "submit/input/split_two_words.hpp"
#include "submit/input/trimmed.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    std::string text = read_field(), pattern = trimmed(read_field());
    if (pattern.empty()) split_two_words(text, pattern);
    kmp_search(pattern, text, [](std::size_t start) { std::cout << start << '\n'; });
}
