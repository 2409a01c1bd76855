// Task:   LETI lab: find every occurrence of a pattern
// Input:  the pattern on one line, then the text to the end (Ctrl-D at a terminal)
// Output: 0-based starts joined by commas, or -1
#include "algorithms/textbook/kmp_search.hpp"
#include "submit/input/read_field.hpp"
#include "submit/input/split_two_words.hpp"
#include "submit/input/trimmed.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    std::string pattern = trimmed(read_field()), text = read_field();
    for (std::string line; read_line(line);) text += '\n' + line;
    // Blank lines at the end are not text, so it stops at the line end after its last letter.
    text.resize(std::min(text.size(), text.find('\n', text.find_last_not_of(" \t\n") + 1)));
    if (text.empty()) split_two_words(pattern, text);
    std::size_t count = 0;
    const auto print = [&](std::size_t start) { std::cout << (count++ > 0 ? "," : "") << start; };
    kmp_search(pattern, text, print);
    std::cout << (count > 0 ? "\n" : "-1\n");
}
