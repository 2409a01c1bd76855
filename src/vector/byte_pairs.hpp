// Finds the rare characters of UTF-8 by their first two bytes.
#pragma once

#include <algorithm>
#include <array>

#include "vector/scan.hpp"

namespace needlework {

/// Up to 64 pairs of bytes, one at each offset from `at` on. A test of them gives a bit for each.
template <class Vector>
struct BytePairs {
    const Vector& zero;
    string_view text;
    size_t at;

    /// Whether the first byte, or the second, is from `low` to `high`.
    NEEDLEWORK_KERNEL uint64_t first(unsigned low, unsigned high) const {
        return in(at, low, high);
    }
    NEEDLEWORK_KERNEL uint64_t second(unsigned low, unsigned high) const {
        return in(at + 1, low, high);
    }

    NEEDLEWORK_KERNEL uint64_t in(size_t from, unsigned low, unsigned high) const {
        const ByteRange range{static_cast<unsigned char>(low),
                              static_cast<unsigned char>(high - low + 1)};
        return range_bits(zero, text, from, range);
    }
};

/// Calls `visit(offset)`, in order, for each bit that `test(pairs)` returns.
template <class Test, class Visit>
void for_each_pair(string_view text, Test test, Visit visit) {
    with_vector([=](const auto& zero) NEEDLEWORK_KERNEL {
        using Pairs = BytePairs<std::decay_t<decltype(zero)>>;
        // The tests of a stretch come first, so that a mispredicted visit does not hold them up.
        std::array<uint64_t, 64> words;
        for (size_t at = 0; at < text.size(); at += 64 * words.size()) {
            const size_t count = std::min(words.size(), (text.size() - at + 63) / 64);
            for (size_t i = 0; i < count; ++i) words[i] = test(Pairs{zero, text, at + 64 * i});
            for (size_t i = 0; i < count; ++i) {
                for (uint64_t bits = words[i]; bits != 0; bits &= bits - 1)
                    visit(at + 64 * i + lowest_bit(bits));
            }
        }
    });
}

}  // namespace needlework
