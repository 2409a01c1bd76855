// One small vector type for each instruction set, and the run-time choice among them.
// A vector starts as zeros. `differ` makes each lane non-zero where two bytes differ, and `same`
// has a bit for each lane that is still zero. Vectors never cross a call by value, so the code is
// right whether or not the compiler inlines it.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "algorithms.hpp"

#if defined(__GNUC__) && (defined(__x86_64__) || defined(__i386__))
#define NEEDLEWORK_X86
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
    static constexpr std::size_t size = 16;
    std::array<char, size> lanes{};

    void differ(const char* a, char b) {
        for (std::size_t i = 0; i < size; ++i) lanes[i] = static_cast<char>(lanes[i] | (a[i] ^ b));
    }
    void differ(const char* a, const char* b) {
        for (std::size_t i = 0; i < size; ++i) lanes[i] = lanes[i] != 0 || a[i] != b[i] ? 1 : 0;
    }
    std::uint64_t same() const {
        std::uint64_t bits = 0;
        for (std::size_t i = 0; i < size; ++i) bits |= std::uint64_t{lanes[i] == 0} << i;
        return bits;
    }
};

#if defined(NEEDLEWORK_X86)
#define NEEDLEWORK_SSE2 __attribute__((target("sse2")))
#define NEEDLEWORK_AVX2 __attribute__((target("avx2")))
#define NEEDLEWORK_AVX512 __attribute__((target("avx512f,avx512bw")))

struct BaselineVector {
    static constexpr std::size_t size = 16;
    using Unaligned = long long __attribute__((vector_size(size), aligned(1), may_alias));
    __m128i lanes{};

    NEEDLEWORK_SSE2 void differ(const char* a, char b) {
        lanes |= *reinterpret_cast<const Unaligned*>(a) ^ _mm_set1_epi8(b);
    }
    NEEDLEWORK_SSE2 void differ(const char* a, const char* b) {
        lanes |= *reinterpret_cast<const Unaligned*>(a) ^ *reinterpret_cast<const Unaligned*>(b);
    }
    NEEDLEWORK_SSE2 std::uint64_t same() const {
        return static_cast<std::uint32_t>(_mm_movemask_epi8(_mm_cmpeq_epi8(lanes, __m128i{})));
    }
    template <class Kernel>
    NEEDLEWORK_SSE2 __attribute__((flatten)) static auto run(Kernel kernel) {
        return kernel(BaselineVector{});
    }
};

struct Avx2Vector {
    static constexpr std::size_t size = 32;
    using Unaligned = long long __attribute__((vector_size(size), aligned(1), may_alias));
    __m256i lanes{};

    NEEDLEWORK_AVX2 void differ(const char* a, char b) {
        lanes |= *reinterpret_cast<const Unaligned*>(a) ^ _mm256_set1_epi8(b);
    }
    NEEDLEWORK_AVX2 void differ(const char* a, const char* b) {
        lanes |= *reinterpret_cast<const Unaligned*>(a) ^ *reinterpret_cast<const Unaligned*>(b);
    }
    NEEDLEWORK_AVX2 std::uint64_t same() const {
        return static_cast<std::uint32_t>(
            _mm256_movemask_epi8(_mm256_cmpeq_epi8(lanes, __m256i{})));
    }
    template <class Kernel>
    NEEDLEWORK_AVX2 __attribute__((flatten)) static auto run(Kernel kernel) {
        return kernel(Avx2Vector{});
    }
};

struct Avx512Vector {
    static constexpr std::size_t size = 64;
    __m512i lanes{};

    NEEDLEWORK_AVX512 void differ(const char* a, char b) {
        lanes |= _mm512_loadu_si512(a) ^ _mm512_set1_epi8(b);
    }
    NEEDLEWORK_AVX512 void differ(const char* a, const char* b) {
        lanes |= _mm512_loadu_si512(a) ^ _mm512_loadu_si512(b);
    }
    NEEDLEWORK_AVX512 std::uint64_t same() const { return _mm512_testn_epi8_mask(lanes, lanes); }
    template <class Kernel>
    NEEDLEWORK_AVX512 __attribute__((flatten)) static auto run(Kernel kernel) {
        return kernel(Avx512Vector{});
    }
};
#elif defined(NEEDLEWORK_NEON)
struct BaselineVector {
    static constexpr std::size_t size = 16;
    uint8x16_t lanes{};

    static uint8x16_t load(const char* at) {
        return vld1q_u8(reinterpret_cast<const std::uint8_t*>(at));
    }
    void differ(const char* a, char b) {
        lanes |= load(a) ^ vdupq_n_u8(static_cast<std::uint8_t>(b));
    }
    void differ(const char* a, const char* b) { lanes |= load(a) ^ load(b); }
    std::uint64_t same() const {
        const uint8x16_t bits =
            vceqzq_u8(lanes) & vreinterpretq_u8_u64(vdupq_n_u64(0x8040201008040201));
        return vaddv_u8(vget_low_u8(bits)) | std::uint64_t{vaddv_u8(vget_high_u8(bits))} << 8;
    }
};
#endif

inline VectorWidth widest_available() {
#if defined(NEEDLEWORK_X86)
    __builtin_cpu_init();
#if !defined(_WIN64)  // there GCC does not align the stack for wider vectors
    if (__builtin_cpu_supports("avx512bw")) return VectorWidth::avx512;
    if (__builtin_cpu_supports("avx2")) return VectorWidth::avx2;
#endif
    return __builtin_cpu_supports("sse2") ? VectorWidth::baseline : VectorWidth::plain;
#elif defined(NEEDLEWORK_NEON)
    return VectorWidth::baseline;
#else
    return VectorWidth::plain;
#endif
}

inline VectorWidth vector_width = widest_available();

/// Calls `kernel`, compiled for the chosen instructions, with a zero vector of their type.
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
