// Finds the first byte that a text cannot pass on as it is.
#pragma once

#include <algorithm>

#include "vector/vector.hpp"

namespace needlework {

/// Kinds of byte to stop at, which may be combined.
enum Stops : unsigned { at_lf = 1, at_cr = 2, at_non_ascii = 4 };

/// 0x80 or more for a byte to stop at. It has no branch, so the compiler widens loops over it.
template <unsigned Wanted>
NEEDLEWORK_KERNEL inline unsigned char stop_flag(char c) {
    const unsigned char lf = (Wanted & at_lf) != 0 && c == '\n' ? 0xFF : 0;
    const unsigned char cr = (Wanted & at_cr) != 0 && c == '\r' ? 0xFF : 0;
    return lf | cr | ((Wanted & at_non_ascii) != 0 ? static_cast<unsigned char>(c) : 0);
}

/// Moves `at` past the whole groups before `end` that have no byte to stop at.
template <unsigned Wanted, size_t Group>
NEEDLEWORK_KERNEL inline size_t pass_groups(const char* bytes, size_t at, size_t end) {
    for (; at + Group <= end; at += Group) {
        unsigned char flags = 0;
#pragma GCC unroll 4
        for (size_t i = 0; i < Group; ++i) flags |= stop_flag<Wanted>(bytes[at + i]);
        if (flags >= 0x80) break;
    }
    return at;
}

/// The offset of the first byte of the wanted kinds, or else the size.
template <unsigned Wanted>
size_t find_byte(string_view bytes) {
    const auto pass_bytes = [&](size_t at, size_t end) {
        while (at < end && stop_flag<Wanted>(bytes[at]) < 0x80) ++at;
        return at;
    };
    // The steps grow, so that a short line does not pay for a long group.
    constexpr size_t first = 16, small = 64, large = 1024;
    if (const size_t at = pass_bytes(0, std::min(first, bytes.size())); at < first) return at;
    const size_t passed = with_vector([=](const auto& /*zero*/) NEEDLEWORK_KERNEL {
        const size_t near = std::min(first + large / 2, bytes.size());
        const size_t at = pass_groups<Wanted, small>(bytes.data(), first, near);
        if (at < near) return at;
        return pass_groups<Wanted, small>(
            bytes.data(), pass_groups<Wanted, large>(bytes.data(), at, bytes.size()), bytes.size());
    });
    return pass_bytes(passed, bytes.size());
}

}  // namespace needlework
