// A small vector for each instruction set. It starts as zeros; `differ` makes a lane non-zero where
// two bytes differ, and `same` has a bit for each lane that is still zero.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "algorithms.hpp"

#if defined(__GNUC__) && (defined(__x86_64__) || defined(__i386__))
#define NEEDLEWORK_X86
#include <cpuid.h>
#include <immintrin.h>
#elif defined(__GNUC__) && defined(__AARCH64EL__) && defined(__ARM_NEON)
#define NEEDLEWORK_NEON
#include <arm_neon.h>
#endif

#if defined(__GNUC__)
#define NEEDLEWORK_KERNEL __attribute__((always_inline))
#else
#define NEEDLEWORK_KERNEL
#endif

namespace needlework {

struct PlainVector {
    static constexpr size_t size = 16;
    std::array<char, size> lanes{};

    void differ(const char* a, char b) {
        for (size_t i = 0; i < size; ++i) lanes[i] = static_cast<char>(lanes[i] | (a[i] ^ b));
    }
    void differ(const char* a, const char* b) {
        for (size_t i = 0; i < size; ++i) lanes[i] = lanes[i] != 0 || a[i] != b[i] ? 1 : 0;
    }
    uint64_t same() const {
        uint64_t bits = 0;
        for (size_t i = 0; i < size; ++i) bits |= lanes[i] == 0 ? 1U << i : 0U;
        return bits;
    }
};

#if defined(NEEDLEWORK_X86) || defined(NEEDLEWORK_NEON)
template <class Bytes>
struct Lanes {
    static constexpr size_t size = sizeof(Bytes);
    Bytes lanes{};

    NEEDLEWORK_KERNEL void differ(const char* a, char b) {
        Bytes loaded;
        std::memcpy(&loaded, a, size);
        lanes |= loaded ^ b;
    }
    NEEDLEWORK_KERNEL void differ(const char* a, const char* b) {
        Bytes left, right;
        std::memcpy(&left, a, size);
        std::memcpy(&right, b, size);
        lanes |= left ^ right;
    }
};
using Bytes16 = char __attribute__((vector_size(16)));
#endif

#if defined(NEEDLEWORK_X86)
using Bytes32 = char __attribute__((vector_size(32)));
using Bytes64 = char __attribute__((vector_size(64)));

struct BaselineVector : Lanes<Bytes16> {
    __attribute__((target("sse2"))) uint64_t same() const {
        return static_cast<std::uint32_t>(_mm_movemask_epi8(__m128i(lanes == 0)));
    }
    template <class Kernel>
    __attribute__((target("sse2"), flatten)) static auto run(Kernel kernel) {
        return kernel(BaselineVector{});
    }
};

struct Avx2Vector : Lanes<Bytes32> {
    __attribute__((target("avx2"))) uint64_t same() const {
        return static_cast<std::uint32_t>(_mm256_movemask_epi8(__m256i(lanes == 0)));
    }
    template <class Kernel>
    __attribute__((target("avx2"), flatten)) static auto run(Kernel kernel) {
        return kernel(Avx2Vector{});
    }
};

// These versions of Clang may be set up to need the wide registers asked for by name.
#if __clang_major__ >= 18 && __clang_major__ <= 21 && !defined(__apple_build_version__)
#define NEEDLEWORK_AVX512 "avx512bw,evex512"
#else
#define NEEDLEWORK_AVX512 "avx512bw"
#endif

struct Avx512Vector : Lanes<Bytes64> {
    __attribute__((target(NEEDLEWORK_AVX512))) uint64_t same() const {
        return _mm512_testn_epi8_mask(__m512i(lanes), __m512i(lanes));
    }
    template <class Kernel>
    __attribute__((target(NEEDLEWORK_AVX512), flatten)) static auto run(Kernel kernel) {
        return kernel(Avx512Vector{});
    }
};
#elif defined(NEEDLEWORK_NEON)
struct BaselineVector : Lanes<Bytes16> {
    uint64_t same() const {
        const auto bits = uint8x16_t(lanes == 0) & uint8x16_t(vdupq_n_u64(0x8040201008040201));
        return vaddv_u8(vget_low_u8(bits)) | uint64_t{vaddv_u8(vget_high_u8(bits))} << 8;
    }
};
#endif

#if defined(NEEDLEWORK_X86)
/// Asks the processor itself, since some toolchains lack the library behind the builtin for this.
inline VectorWidth widest_available() {
    unsigned a = 0, b = 0, c = 0, d = 0;
    if (__get_cpuid(1, &a, &b, &c, &d) == 0 || (d & bit_SSE2) == 0) return VectorWidth::plain;
#if !defined(_WIN64)  // there GCC does not align the stack for wider vectors
    if ((c & bit_OSXSAVE) != 0) {
        constexpr unsigned avx_registers = 0x06, avx512_registers = 0xE6;
        unsigned saved = 0;  // the registers that the operating system saves
        __asm__ volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
        __cpuid_count(7, 0, a, b, c, d);
        if ((~saved & avx512_registers) == 0 && (b & bit_AVX512BW) != 0) return VectorWidth::avx512;
        if ((~saved & avx_registers) == 0 && (b & bit_AVX2) != 0) return VectorWidth::avx2;
    }
#endif
    return VectorWidth::baseline;
}
#elif defined(NEEDLEWORK_NEON)
inline VectorWidth widest_available() { return VectorWidth::baseline; }
#else
inline VectorWidth widest_available() { return VectorWidth::plain; }
#endif

inline VectorWidth vector_width = widest_available();

/// Calls `kernel`, compiled for the chosen instructions, with a reference to their zero vector.
template <class Kernel>
auto with_vector(Kernel kernel) {
#if defined(NEEDLEWORK_X86)
    if (vector_width == VectorWidth::avx512) return Avx512Vector::run(kernel);
    if (vector_width == VectorWidth::avx2) return Avx2Vector::run(kernel);
    if (vector_width == VectorWidth::baseline) return BaselineVector::run(kernel);
#elif defined(NEEDLEWORK_NEON)
    if (vector_width == VectorWidth::baseline) return kernel(BaselineVector{});
#endif
    return kernel(PlainVector{});
}

}  // namespace needlework
