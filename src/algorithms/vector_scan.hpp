// The loops that run on vectors. None reads outside the bytes that it is given.
#pragma once

#include <cstring>

#include "algorithms/common.hpp"
#include "algorithms/vector.hpp"

namespace needlework {

/// Below this many bytes, comparing a word at a time beats calling vector code.
constexpr size_t short_comparison = 64;

/// How many leading bytes of a[0..size) and b[0..size) are equal.
inline size_t common_prefix(const char* a, const char* b, size_t size) {
    size_t equal = 0;
    if (size >= short_comparison) {
        equal = with_vector([=](const auto& zero) NEEDLEWORK_KERNEL {
            size_t at = 0;
            for (; at + zero.size <= size; at += zero.size) {
                auto vector = zero;
                vector.differ(a + at, b + at);
                const uint64_t different = ~vector.same() << (64 - zero.size);
                if (different != 0) return at + lowest_bit(different) - (64 - zero.size);
            }
            return at;
        });
    }
    while (equal + 8 <= size && std::memcmp(a + equal, b + equal, 8) == 0) equal += 8;
    while (equal < size && a[equal] == b[equal]) ++equal;
    return equal;
}

/// How many trailing bytes of a[0..size) and b[0..size) are equal.
inline size_t common_suffix(const char* a, const char* b, size_t size) {
    size_t left = size;
    if (size >= short_comparison) {
        left = with_vector([=](const auto& zero) NEEDLEWORK_KERNEL {
            size_t end = size;
            for (; end >= zero.size; end -= zero.size) {
                auto vector = zero;
                vector.differ(a + end - zero.size, b + end - zero.size);
                if (~vector.same() << (64 - zero.size) != 0) break;
            }
            return end;
        });
    }
    while (left >= 8 && std::memcmp(a + left - 8, b + left - 8, 8) == 0) left -= 8;
    while (left > 0 && a[left - 1] == b[left - 1]) --left;
    return size - left;
}

/// A test that place i passes if bytes[i] == wanted.
struct Probe {
    const char* bytes;
    char wanted;
};

/// mark_passing works on multiples of this many places: four of the widest vectors.
constexpr size_t probe_block = 256;

/// Sets bit i of `marks` to whether place i passes every probe, and returns whether any place does.
inline bool mark_passing(const Probe* probes, size_t count, size_t places, uint64_t* marks) {
    return with_vector([=](const auto& zero) NEEDLEWORK_KERNEL {
        uint64_t any = 0;
        for (size_t at = 0; at < places; at += 4 * zero.size) {
            auto a = zero, b = zero, c = zero, d = zero;
            for (const Probe* probe = probes; probe != probes + count; ++probe) {
                a.differ(probe->bytes + at, probe->wanted);
                b.differ(probe->bytes + at + zero.size, probe->wanted);
                c.differ(probe->bytes + at + 2 * zero.size, probe->wanted);
                d.differ(probe->bytes + at + 3 * zero.size, probe->wanted);
            }
            const auto put = [&](size_t place, uint64_t bits) {
                uint64_t& word = marks[at / 64 + place / 64];
                word = place % 64 == 0 ? bits : word | bits << place % 64;
                any |= bits;
            };
            put(0, a.same());
            put(zero.size, b.same());
            put(2 * zero.size, c.same());
            put(3 * zero.size, d.same());
        }
        return any != 0;
    });
}

}  // namespace needlework
