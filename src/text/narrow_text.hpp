// A text with one byte for each character, so that a joker can stand for one byte. ASCII stays as
// it is, the few other characters that a pattern has get a byte each, and all the rest share one.
#pragma once

#include <string>
#include <vector>

#include "text/text.hpp"

namespace needlework {

class NarrowText final : public RewrittenText {
public:
    /// How many characters beyond ASCII can be told apart.
    static constexpr size_t max_letters = 126;

    /// The original is UTF-8.
    explicit NarrowText(Text& original) : RewrittenText(original) { encoding_ = Encoding::bytes; }

    /// Narrows a part of the pattern, and gives its characters their bytes. Call it before
    /// extend().
    std::string narrow_pattern(string_view bytes);

    void extend() override;

private:
    char byte_for(char32_t character) const;
    void fill_pairs();
    char* narrow(string_view bytes, char* begin) const;

    std::u32string letters_;   // by their bytes, from 0x80 on
    std::vector<char> pairs_;  // for two bytes, the character that they begin with
};

}  // namespace needlework
