// The Z array. A Z-block is a stretch that equals a prefix of the string. Inside the block that
// reaches furthest right, a value is copied from that prefix; only what lies beyond is compared.
#pragma once

#include <algorithm>
#include <vector>

#include "algorithms/common.hpp"

namespace needlework {

/// Step: `index` lies in the block, `room` before its end, and mirrors z[source] = `value`.
struct BlockCopied {
    size_t index, source, value, room;
};

/// Step: the Z value at `index` is known, and the block is `block_length` long up to `block_end`.
struct ZValueSet {
    size_t index, value, block_end, block_length;
};

template <class Char, class Observer = Unobserved>
std::vector<Length> build_z_array(View<Char> s, Observer&& observe = {}) {
    const Length size = checked_length(s.size());
    std::vector<Length> z(size, size);
    Length left = 0;
    Length right = 0;  // the block is s[left..right)
    for (Length i = 1; i < size; ++i) {
        Length length = 0;
        if (i < right) {
            observe(BlockCopied{i, i - left, z[i - left], right - i});
            length = std::min(z[i - left], right - i);
        }
        if (i + length >= right) {
            for (; i + length < size; ++length) {
                const bool equal = s[i + length] == s[length];
                observe(TableCompared{i + length, length, equal});
                if (!equal) break;
            }
            left = i;
            right = i + length;
        }
        z[i] = length;
        observe(ZValueSet{i, length, right, right - left});
    }
    return z;
}

}  // namespace needlework
