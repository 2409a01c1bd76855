// The loops that run on vectors. None reads outside the bytes that it is given.
#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <type_traits>

#include "vector/bits.hpp"
#include "vector/prefetch.hpp"
#include "vector/vector.hpp"

namespace needlework {

enum class From { front, back };

/// How many bytes of a[0..size) and b[0..size) are equal, counted from one end.
template <From End>
size_t equal_bytes(const char* a, const char* b, size_t size) {
    const auto at = [=](size_t done, size_t count) {
        return End == From::front ? done : size - done - count;
    };
    size_t equal = 0;
    if (size >= 64) {  // for less, a call to vector code does not pay
        equal = with_vector([=](const auto& zero) NEEDLEWORK_KERNEL {
            size_t done = 0;
            for (; done + zero.size <= size; done += zero.size) {
                auto vector = zero;
                vector.differ(a + at(done, zero.size), b + at(done, zero.size));
                if (vector.same() != ~uint64_t{0} >> (64 - zero.size)) break;
            }
            return done;
        });
    }
    while (equal + 8 <= size && std::memcmp(a + at(equal, 8), b + at(equal, 8), 8) == 0) equal += 8;
    while (equal < size && a[at(equal, 1)] == b[at(equal, 1)]) ++equal;
    return equal;
}

/// A bit for each of 64 bytes that equals `other`: one byte, or the same place of another 64.
/// `zero` is the vector of with_vector.
template <class Vector, class Other>
NEEDLEWORK_KERNEL inline uint64_t equal_bits(const Vector& zero, const char* bytes, Other other) {
    uint64_t bits = 0;
#pragma GCC unroll 4
    for (size_t at = 0; at < 64; at += Vector::size) {
        Vector vector = zero;
        if constexpr (std::is_pointer_v<Other>) {
            vector.differ(bytes + at, other + at);
        } else {
            vector.differ(bytes + at, other);
        }
        bits |= vector.same() << at;
    }
    return bits;
}

inline size_t count_byte(string_view bytes, char wanted) {
    const size_t whole = bytes.size() / 64 * 64;
    size_t count = whole == 0 ? 0 : with_vector([=](const auto& zero) NEEDLEWORK_KERNEL {
        size_t sum = 0;
        for (size_t at = 0; at < whole; at += 64)
            sum += count_bits(equal_bits(zero, &bytes[at], wanted));
        return sum;
    });
    for (const char c : bytes.substr(whole)) count += c == wanted ? 1 : 0;
    return count;
}

/// Clears each bit i of `kept` unless bit i + shift of `bits`, XORed with `flip`, is set. It reads
/// one word of `bits` past those. Inside with_vector the compiler widens the loop.
NEEDLEWORK_KERNEL inline void keep_shifted(uint64_t* __restrict kept, const uint64_t* bits,
                                           size_t shift, size_t words, uint64_t flip = 0) {
    bits += shift / 64;
    shift %= 64;
    if (shift == 0) {
        for (size_t i = 0; i < words; ++i) kept[i] &= bits[i] ^ flip;
    } else {
#pragma GCC unroll 4
        for (size_t i = 0; i < words; ++i)
            kept[i] &= (bits[i] >> shift | bits[i + 1] << (64 - shift)) ^ flip;
    }
}

/// Keeps each bit of the first `words` only if it begins `length` set bits in a row. The array must
/// reach length / 2 bits and one word further.
template <size_t Size>
NEEDLEWORK_KERNEL inline void keep_runs(std::array<uint64_t, Size>& bits, size_t words,
                                        size_t length) {
    // A bit says that `known` from it on are set. Each round doubles that.
    for (size_t known = 1; known < length; known += std::min(known, length - known)) {
        const std::array<uint64_t, Size> before = bits;
        keep_shifted(bits.data(), before.data(), std::min(known, length - known), words);
    }
}

/// A test that place i passes if bytes[i] == wanted.
struct Probe {
    const char* bytes;
    char wanted;
};

/// mark_passing works on multiples of this many places: four of the widest vectors.
constexpr size_t probe_block = 256;

using Marks = std::array<uint64_t, 64>;

/// Sets bit i of `marks` to whether place i passes every probe; there is at least one. Returns a
/// bit for each word of `marks` that is not zero.
inline uint64_t mark_passing(const Probe* probes, size_t count, size_t places, Marks& marks) {
    return with_vector([=, &marks](const auto& zero) NEEDLEWORK_KERNEL {
        constexpr size_t size = std::decay_t<decltype(zero)>::size;
        // The first two probes stay in registers, and are often all there are.
        const Probe first = probes[0], second = probes[count > 1 ? 1 : 0];
        const char* const ahead = prefetch_target(first.bytes, places);
        uint64_t occupied = 0;
        for (size_t at = 0; at < places; at += 4 * size) {
            prefetch(ahead + at, 4 * size);
            auto a = zero, b = zero, c = zero, d = zero;
            const auto test = [&](Probe probe) NEEDLEWORK_KERNEL {
                a.differ(probe.bytes + at, probe.wanted);
                b.differ(probe.bytes + at + size, probe.wanted);
                c.differ(probe.bytes + at + 2 * size, probe.wanted);
                d.differ(probe.bytes + at + 3 * size, probe.wanted);
            };
            test(first);
            test(second);
            for (size_t i = 2; i < count; ++i) test(probes[i]);
            const std::array<uint64_t, 4> bits{a.same(), b.same(), c.same(), d.same()};
#pragma GCC unroll 4
            for (size_t place = 0; place < 4 * size; place += 64) {
                uint64_t word = 0;
#pragma GCC unroll 4
                for (size_t i = 0; i < 64; i += size) word |= bits[(place + i) / size] << i;
                marks[(at + place) / 64] = word;
                occupied = occupied >> 1 | uint64_t{word != 0} << 63;
            }
        }
        return occupied >> (64 - places / 64);
    });
}

}  // namespace needlework
