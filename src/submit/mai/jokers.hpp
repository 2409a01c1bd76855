#pragma once

#include "algorithms/textbook/joker_search.hpp"
#include "submit/input/read_tokens.hpp"

using namespace textbook;

int main() {
    std::ios::sync_with_stdio(false);
    const Tokens pattern = read_pattern();
    for (TextPart text; !text.is_last && !pattern.empty();) {
        text.advance(pattern.size() - 1);
        joker_search(pattern, "?", text.tokens, [&](std::size_t start) {
            text.print_place(start);
            std::cout << '\n';
        });
    }
}
