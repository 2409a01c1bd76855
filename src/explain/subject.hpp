#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/search.hpp"
#include "formats/tool_bits.hpp"

namespace needlework {

/// A search as the textbook algorithms take it: in symbols, so that a letter is one step.
class Subject {
public:
    /// `multibyte` says whether the patterns are decoded text or plain bytes.
    Subject(Search& searched, Algorithm chosen, bool multibyte);

    Search& search;
    const Algorithm algorithm;
    std::vector<std::u32string> patterns;

    /// Takes the first symbols off a stretch of the text: some thousands, if it has so many.
    std::u32string take_symbols(string_view& stretch);

    std::u32string whole_text();

    /// As in display.hpp, for these symbols.
    std::string shown(char32_t symbol) const;
    std::string quoted(char32_t symbol) const;
    std::string quoted(std::u32string_view symbols, size_t max_columns = 16) const;
};

}  // namespace needlework
