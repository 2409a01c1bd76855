#include "io/letter_case.hpp"

#include "algorithms/tuned/vector.hpp"

namespace needlework {

namespace {

using Octet = std::uint8_t;

/// Choices are masks of 0xFF or 0, so that the compiler can widen the loops.
constexpr Octet within(Octet byte, Octet first, Octet last) {
    return static_cast<Octet>(byte - first) <= static_cast<Octet>(last - first) ? 0xFF : 0;
}

constexpr Octet is(Octet byte, Octet value) { return byte == value ? 0xFF : 0; }

/// What to add to the second byte of À to Þ, Ѐ to Џ, А to П, Р to Я, and Ѡ to Ѿ.
constexpr Octet usual_change(Octet lead, Octet byte) {
    const Octet latin = within(byte, 0x80, 0x9E) & ~is(byte, 0x97) & 0x20;
    const Octet russian = (within(byte, 0x80, 0x8F) & 0x10) | (within(byte, 0x90, 0x9F) & 0x20) |
                          (within(byte, 0xA0, 0xAF) & 0xE0);
    const Octet historic = within(byte, 0xA0, 0xBF) & ~byte & 1;
    return (is(lead, 0xC3) & latin) | (is(lead, 0xD0) & russian) | (is(lead, 0xD1) & historic);
}

/// Ѐ to Џ and Р to Я also move to the next lead byte.
constexpr Octet lead_change(Octet lead, Octet byte) {
    return is(lead, 0xD0) & (within(byte, 0x80, 0x8F) | within(byte, 0xA0, 0xAF)) & 1;
}

/// For the rest of Cyrillic, which is seldom met.
constexpr char32_t rare_small_letter(char32_t c) {
    if (c == U'Ӏ') return U'ӏ';
    if (c >= U'Ӂ' && c <= U'ӏ') return c == U'ӏ' ? c : c + c % 2;
    return (c > U'ҁ' && c < U'Ҋ') || c > U'ԯ' ? c : c | 1;
}

}  // namespace

void fold_case(string_view text, bool multibyte, char* to) {
    with_vector([=](const auto& /*zero*/) NEEDLEWORK_KERNEL {
        const size_t size = text.size();
        const auto* const from = reinterpret_cast<const Octet*>(text.data());
        auto* const folded = reinterpret_cast<Octet*>(to);
        for (size_t i = 0; i < size; ++i) folded[i] = from[i] | (within(from[i], 'A', 'Z') & 0x20);
        if (!multibyte) return;
        for (size_t i = 1; i < size; ++i) folded[i] += usual_change(from[i - 1], from[i]);
        for (size_t i = 1; i < size; ++i) folded[i - 1] += lead_change(from[i - 1], from[i]);
    });
    if (!multibyte) return;
    for (const char lead : {'\xD2', '\xD3', '\xD4'}) {
        for (size_t at = 0; (at = text.find(lead, at)) != string_view::npos; ++at) {
            encode_utf8(to + at, rare_small_letter(decode_utf8(text.substr(at)).character));
        }
    }
}

}  // namespace needlework
