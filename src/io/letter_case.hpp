// Small letters in place of capitals, for ASCII, Latin-1 and Cyrillic. In UTF-8 each of those has
// as many bytes as its capital, so no position moves.
#pragma once

#include <string>

#include "io/rewritten_text.hpp"

namespace needlework {

/// Writes as many bytes as `text` has, elsewhere. Unless it is `multibyte`, only ASCII is folded.
void fold_case(string_view text, bool multibyte, char* to);

class FoldedText final : public RewrittenText {
public:
    using RewrittenText::RewrittenText;

    size_t read(char* to) override {
        const string_view piece = take(block_size);
        fold_case(piece, multibyte(), to);
        return piece.size();
    }
};

}  // namespace needlework
