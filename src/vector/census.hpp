// One pass over a block of text, which tells what more has to be done with it.
#pragma once

#include <algorithm>

#include "vector/find_byte.hpp"

namespace needlework {

struct Census {
    size_t line_feeds = 0;
    bool has_cr = false, has_nul = false, has_non_ascii = false;

    void add(char c) {
        line_feeds += c == '\n' ? 1 : 0;
        has_cr = has_cr || c == '\r';
        has_nul = has_nul || c == '\0';
        has_non_ascii = has_non_ascii || (c & 0x80) != 0;
    }
};

inline Census take_census(string_view bytes) {
    // A block often begins a letter before a cache line, and loads across two are slow.
    const string_view unaligned =
        bytes.substr(0, (0 - reinterpret_cast<std::uintptr_t>(bytes.data())) % 64);
    Census head;
    for (const char c : unaligned) head.add(c);
    bytes.remove_prefix(unaligned.size());
    // A lab's text is one long line, which needs only the quickest test.
    bytes.remove_prefix(find_byte<at_unprintable>(bytes) / 64 * 64);

    return with_vector([bytes, head](const auto& zero) NEEDLEWORK_KERNEL {
        constexpr size_t group = 128, most_per_lane = 255;
        Census census = head;
        auto any = zero, returns = zero, least = zero;
        least.add(1);
        size_t at = 0;
        while (at + group <= bytes.size()) {
            auto counts = zero;
            const size_t end = std::min(at + most_per_lane * zero.size, bytes.size());
            for (; at + group <= end; at += group) {
#pragma GCC unroll 8
                for (size_t i = 0; i < group; i += zero.size) {
                    auto loaded = zero;
                    loaded.load(&bytes[at + i]);
                    any |= loaded;
                    least.keep_least(loaded);
                    auto is_cr = loaded, is_lf = loaded;
                    is_cr.equals('\r');
                    returns |= is_cr;
                    is_lf.equals('\n');
                    counts -= is_lf;  // which is -1 where it holds
                }
            }
            for (size_t lane = 0; lane < zero.size; ++lane)
                census.line_feeds += static_cast<unsigned char>(counts.lanes[lane]);
        }
        census.has_cr = census.has_cr || returns.top_bits() != 0;
        census.has_nul = census.has_nul || least.same() != 0;
        census.has_non_ascii = census.has_non_ascii || any.top_bits() != 0;
        for (const char c : bytes.substr(at)) census.add(c);
        return census;
    });
}

}  // namespace needlework
