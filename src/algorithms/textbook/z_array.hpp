#pragma once

#include <algorithm>
#include <vector>

#include "algorithms/textbook/observer.hpp"

namespace textbook {

// The Z value at i: how much of the pattern starts at text[i].
// The Z-block text[left..right) equals a prefix of the pattern, so a value that ends inside it is
// copied from z, the pattern's own Z array. Only symbols beyond the block are ever compared.
template <class String, class Text>
inline unsigned z_value(const String& pattern, const std::vector<unsigned>& z, const Text& text,
                        std::size_t i, std::size_t& left, std::size_t& right) {
    if (i < right) observe(BlockCopied{i, left, right, z[i - left]});
    if (i < right && z[i - left] < right - i) observe(ZValueSet{i, z[i - left], left, right});
    if (i < right && z[i - left] < right - i) return z[i - left];
    left = i;
    right = std::max(right, i);
    while (right < text.size() && right - i < pattern.size() && text[right] == pattern[right - i])
        ++right;
    observe(ZValueSet{i, right - i, left, right});
    return static_cast<unsigned>(right - i);
}

// Entry i is the length of the longest common prefix of s and s[i..]: "aabaab" gives 6 1 0 3 1 0.
template <class String>
std::vector<unsigned> z_array(const String& s) {
    std::vector<unsigned> z(s.size(), static_cast<unsigned>(s.size()));
    for (std::size_t i = 1, left = 0, right = 0; i < s.size(); ++i)
        z[i] = z_value(s, z, s, i, left, right);
    observe(TableBuilt{z});
    return z;
}

}  // namespace textbook
