#include "io/letter_case.hpp"

#include "algorithms/tuned/vector.hpp"

namespace needlework {

namespace {

/// 0xFF if it holds, so that choices are masks and the compiler can widen the loops.
constexpr std::uint8_t where(bool holds) { return holds ? 0xFF : 0; }

constexpr std::uint8_t within(std::uint8_t byte, std::uint8_t first, std::uint8_t last) {
    return where(static_cast<std::uint8_t>(byte - first) <= last - first);
}

/// What to add to the second byte of a character.
NEEDLEWORK_KERNEL inline std::uint8_t second_byte_change(std::uint8_t lead, std::uint8_t byte) {
    const int latin = where(lead == 0xC3) & within(byte, 0x80, 0x9E) & where(byte != 0x97) & 0x20;
    // Ѐ to Џ, А to П, and Р to Я.
    const int russian = where(lead == 0xD0) &
                        ((within(byte, 0x80, 0x8F) & 0x10) | (within(byte, 0x90, 0x9F) & 0x20) |
                         (within(byte, 0xA0, 0xAF) & 0xE0));
    // In the rest of Cyrillic a small letter follows its capital, which is even but from Ӏ to Ӎ.
    const int even = (where(lead == 0xD1) & within(byte, 0xA0, 0xBF)) |
                     (where(lead == 0xD2) & ~within(byte, 0x82, 0x89)) |
                     (where(lead == 0xD3) & within(byte, 0x90, 0xBF)) |
                     (where(lead == 0xD4) & within(byte, 0x80, 0xAF));
    const int odd = where(lead == 0xD3) &
                    ((within(byte, 0x81, 0x8D) & byte & 1) | (where(byte == 0x80) & 0x0F));
    return static_cast<std::uint8_t>(latin | russian | (even & ~byte & 1) | odd);
}

/// Ѐ to Џ and Р to Я also move to the next lead byte.
NEEDLEWORK_KERNEL inline std::uint8_t lead_change(std::uint8_t lead, std::uint8_t byte) {
    return where(lead == 0xD0) & (within(byte, 0x80, 0x8F) | within(byte, 0xA0, 0xAF)) & 1;
}

}  // namespace

void fold_case(string_view text, bool multibyte, char* to) {
    with_vector([=](const auto& /*zero*/) NEEDLEWORK_KERNEL {
        const size_t size = text.size();
        const auto* const __restrict from = reinterpret_cast<const std::uint8_t*>(text.data());
        auto* const __restrict folded = reinterpret_cast<std::uint8_t*>(to);
        for (size_t i = 0; i < size; ++i) folded[i] = from[i] | (within(from[i], 'A', 'Z') & 0x20);
        if (!multibyte) return;
        for (size_t i = 1; i < size; ++i) folded[i] += second_byte_change(from[i - 1], from[i]);
        for (size_t i = 1; i < size; ++i) folded[i - 1] += lead_change(from[i - 1], from[i]);
    });
}

}  // namespace needlework
