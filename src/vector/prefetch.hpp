// While a search works on one block of a mapped file, it fetches the next from memory, so that the
// two overlap. A block that was read or rewritten is in the cache already.
#pragma once

#include <cstdint>

#include "vector/vector.hpp"

namespace needlework {

/// Knows where the mapped input lies, if there is one. A process has one input, and this changes
/// nothing but the speed, so it is not handed down through every searcher.
class MappedInput {
public:
    static void announce(string_view bytes) { mapped = bytes; }

    /// What to prefetch while working on `size` bytes from `at`: those a block later, or else the
    /// same. Asking for memory that is not mapped would cost a walk of the page tables each time.
    static const char* ahead_of(const char* at, size_t size) {
        constexpr size_t distance = size_t{1} << 16;
        const std::uintptr_t offset =
            reinterpret_cast<std::uintptr_t>(at) - reinterpret_cast<std::uintptr_t>(mapped.data());
        return offset < mapped.size() && mapped.size() - offset >= distance + size ? at + distance
                                                                                   : at;
    }

private:
    static inline string_view mapped;
};

/// Asks for the cache line of one item. GCC drops the calls of a function that only prefetches,
/// unless it has a statement with unknown effects.
inline void fetch([[maybe_unused]] const void* item) {
#if defined(__GNUC__)
    __builtin_prefetch(item);
    __asm__ volatile("");
#endif
}

NEEDLEWORK_KERNEL inline void prefetch([[maybe_unused]] const char* bytes,
                                       [[maybe_unused]] size_t size) {
#if defined(__GNUC__)
#pragma GCC unroll 4
    for (size_t at = 0; at < size; at += 64) __builtin_prefetch(bytes + at, 0, 2);
#endif
}

}  // namespace needlework
