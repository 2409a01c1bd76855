#pragma once

#include "algorithms/textbook/z_array.hpp"

namespace textbook {

// Search by Z-blocks: calls found(start) for each match, with at most 2|text| comparisons.
template <class String, class Text, class Found>
void z_search(const String& pattern, const Text& text, Found found) {
    if (pattern.empty()) return;
    const std::vector<unsigned> z = z_array(pattern);
    for (std::size_t i = 0, left = 0, right = 0; i + pattern.size() <= text.size(); ++i)
        if (z_value(pattern, z, text, i, left, right) == pattern.size()) found(i);
}

}  // namespace textbook
