// Finds the widest vectors that the processor, the system and the compiler all allow.
#pragma once

#include <algorithm>

#if defined(__GNUC__) && (defined(__x86_64__) || defined(__i386__))
#define NEEDLEWORK_X86
#include <cpuid.h>
#elif defined(__GNUC__) && defined(__AARCH64EL__) && defined(__ARM_NEON)
#define NEEDLEWORK_NEON
#endif

namespace needlework {

/// `baseline` is SSE2 or NEON.
enum class Width { plain, baseline, avx2, avx512 };

#if defined(NEEDLEWORK_X86)
/// On 64-bit Windows, which for Cygwin and MSYS2 is not _WIN64, GCC does not align the stack for
/// wide vectors (its bug 54412). The Makefile defines NEEDLEWORK_UNALIGNED_MOVES where the
/// assembler can make the moves of AVX2 safe there.
#if !(defined(_WIN64) || (defined(__CYGWIN__) && defined(__x86_64__))) || defined(__clang__)
constexpr Width widest_compiled = Width::avx512;
#elif defined(NEEDLEWORK_UNALIGNED_MOVES)
constexpr Width widest_compiled = Width::avx2;
#else
constexpr Width widest_compiled = Width::baseline;
#endif

/// Asks the processor itself, since some toolchains lack the library behind the builtin for this.
inline Width widest_of_processor() {
    unsigned a = 0, b = 0, c = 0, d = 0;
    if (__get_cpuid(1, &a, &b, &c, &d) == 0 || (d & bit_SSE2) == 0) return Width::plain;
    if ((c & bit_OSXSAVE) == 0) return Width::baseline;
    constexpr unsigned avx_registers = 0x06, avx512_registers = 0xE6;
    constexpr unsigned avx512 = bit_AVX512F | bit_AVX512BW | bit_AVX512VL;
    unsigned saved = 0;  // the registers that the operating system saves
    __asm__ volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
    __cpuid_count(7, 0, a, b, c, d);
    if ((~saved & avx512_registers) == 0 && (~b & avx512) == 0) return Width::avx512;
    if ((~saved & avx_registers) == 0 && (b & bit_AVX2) != 0) return Width::avx2;
    return Width::baseline;
}

inline Width widest_available() { return std::min(widest_compiled, widest_of_processor()); }
#elif defined(NEEDLEWORK_NEON)
inline Width widest_available() { return Width::baseline; }
#else
inline Width widest_available() { return Width::plain; }
#endif

/// The width that searches use.
inline Width vector_width = widest_available();

}  // namespace needlework
