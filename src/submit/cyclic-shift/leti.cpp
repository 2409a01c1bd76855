// Task:   LETI lab: is B a cyclic shift of A?
// Input:  string A, then string B, a line each
// Output: the smallest index at which B starts in A, read cyclically, or -1
#include "algorithms/textbook/cyclic_shift.hpp"
#include "submit/input/read_field.hpp"
#include "submit/input/split_two_words.hpp"
#include "submit/input/trimmed.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    std::string a = read_field(), b = read_field();
    if (b.empty()) split_two_words(a, b);
    std::size_t shift = cyclic_shift(a, b);
    // Blanks at the ends of the lines may be letters, so they are dropped only as a second try.
    if (shift == std::string::npos && (trimmed(a) != a || trimmed(b) != b))
        shift = cyclic_shift(trimmed(a), trimmed(b));
    std::cout << (shift == std::string::npos ? "-1" : std::to_string(shift)) << '\n';
}
