// What the algorithms share.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string_view>
#include <vector>

#include "algorithms.hpp"

namespace needlework {

template <class Char>
using View = std::basic_string_view<Char>;

/// An algorithm calls its observer with a small struct for every step. This one compiles away.
struct Unobserved {
    template <class Step>
    void operator()(const Step& /*step*/) const {}
};

/// Step: text[start + offset] was compared with pattern[offset].
struct Compared {
    size_t start, offset;
    bool equal;
};

/// Step: while a table was built, s[index] was compared with s[offset].
struct TableCompared {
    size_t index, offset;
    bool equal;
};

inline Length checked_length(uint64_t size) {
    if (size >= std::numeric_limits<Length>::max()) throw std::length_error("pattern too long");
    return static_cast<Length>(size);
}

/// The index of the lowest set bit; `bits` is not 0.
inline size_t lowest_bit(uint64_t bits) {
#if defined(__GNUC__)
    return static_cast<size_t>(__builtin_ctzll(bits));
#else
    size_t index = 0;
    while ((bits >> index & 1) == 0) ++index;
    return index;
#endif
}

/// Gathers matches, so that the consumer is called once for many.
template <class Match>
class Batch {
public:
    explicit Batch(const Consumer<Match>& consume) : consume_(consume) {}

    /// Returns whether more matches are wanted.
    bool operator()(Match match) {
        matches_.push_back(match);
        return matches_.size() < capacity || flush();
    }

    bool flush() {
        wanted_ = wanted_ && (matches_.empty() || consume_(matches_));
        matches_.clear();
        return wanted_;
    }

private:
    static constexpr size_t capacity = 512;  // small enough to stay in the first-level cache

    const Consumer<Match>& consume_;
    std::vector<Match> matches_;
    bool wanted_ = true;
};

}  // namespace needlework
