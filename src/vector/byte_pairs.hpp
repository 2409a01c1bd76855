// Finds the rare characters of UTF-8 by their first two bytes.
#pragma once

#include <algorithm>
#include <array>

#include "vector/scan.hpp"

namespace needlework {

/// 64 pairs of bytes, one at each offset from `bytes` on. A test of them gives a bit for each.
template <class Vector>
struct BytePairs {
    const Vector& zero;
    const char* bytes;

    /// Whether the first byte, or the second, is from `low` to `high`.
    NEEDLEWORK_KERNEL uint64_t first(unsigned low, unsigned high) const {
        const ByteRange range{static_cast<unsigned char>(low),
                              static_cast<unsigned char>(high - low + 1)};
        return range_bits(zero, bytes, range);
    }
    NEEDLEWORK_KERNEL uint64_t second(unsigned low, unsigned high) const {
        return BytePairs{zero, bytes + 1}.first(low, high);
    }
};

/// A bit for each pair of a stretch of text.
using PairBits = std::array<uint64_t, 64>;

/// Tests the first stretch of a text, and returns how many words that fills. Zeros follow the text.
template <class Test>
size_t test_pairs(string_view text, Test test, PairBits& words) {
    const size_t count = std::min(words.size(), (text.size() + 63) / 64);
    const size_t last = 64 * (count - 1);
    std::array<char, 64 + 1> padded{};
    text.copy(padded.data(), padded.size(), last);
    with_vector([=, &padded, &words](const auto& zero) NEEDLEWORK_KERNEL {
        using Pairs = BytePairs<std::decay_t<decltype(zero)>>;
        for (size_t at = 0; at <= last; at += 64)
            words[at / 64] = test(Pairs{zero, at < last ? &text[at] : padded.data()});
    });
    return count;
}

/// Calls `visit(offset)`, in order, for each bit that `test(pairs)` returns. No pair that begins
/// with a zero may pass.
template <class Test, class Visit>
void for_each_pair(string_view text, Test test, Visit visit) {
    // The tests of a stretch come first, so that a mispredicted visit does not hold them up.
    PairBits words;
    for (size_t at = 0; at < text.size(); at += 64 * words.size()) {
        const size_t count = test_pairs(text.substr(at), test, words);
        for (size_t i = 0; i < count; ++i) {
            for (uint64_t bits = words[i]; bits != 0; bits &= bits - 1)
                visit(at + 64 * i + lowest_bit(bits));
        }
    }
}

}  // namespace needlework
