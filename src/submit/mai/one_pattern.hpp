#pragma once

#include "algorithms/textbook/kmp_search.hpp"
#include "submit/input/read_tokens.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    const Tokens pattern = read_pattern();
    TextPart text;
    while (!pattern.empty() && !input_ended()) {
        text.fill(4 * pattern.size() + 4096);  // far more than is kept, so the time stays linear
        const auto print = [&](std::size_t start) { std::cout << text.places[start] << '\n'; };
        kmp_search(pattern, text.tokens, print);
        text.keep_last(pattern.size() - 1);  // a match may have begun there
    }
}
