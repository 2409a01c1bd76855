#include "text/lookalikes.hpp"

namespace needlework {

namespace {

struct Invisible {
    char32_t first, last;
    string_view name;
};

constexpr Invisible invisibles[] = {
    {0x00A0, 0x00A0, "no-break space"},
    {0x00AD, 0x00AD, "soft hyphen"},
    {0x061C, 0x061C, "direction mark"},
    {0x2000, 0x2008, "typographic space"},
    {0x2009, 0x2009, "thin space"},
    {0x200A, 0x200A, "hair space"},
    {0x200B, 0x200B, "zero-width space"},
    {0x200C, 0x200C, "zero-width non-joiner"},
    {0x200D, 0x200D, "zero-width joiner"},
    {0x200E, 0x200F, "direction mark"},
    {0x2028, 0x2028, "line separator"},
    {0x2029, 0x2029, "paragraph separator"},
    {0x202A, 0x202E, "direction mark"},
    {0x202F, 0x202F, "narrow no-break space"},
    {0x205F, 0x205F, "typographic space"},
    {0x2060, 0x2060, "word joiner"},
    {0x2061, 0x2064, "zero-width sign of mathematics"},
    {0x2066, 0x2069, "direction mark"},
    {0xFEFF, 0xFEFF, "byte-order mark"},
};

struct Accent {
    char32_t accent;
    std::u32string_view letters;
};

constexpr Accent accents[] = {
    {0x300, U"àèìòùѐѝ"},      {0x301, U"áéíóúýćĺńŕśźΐάέήίΰόύώѓќ"},
    {0x302, U"âêîôûĉĝĥĵŝŵŷ"}, {0x303, U"ãñõĩũ"},
    {0x304, U"āēīōū"},        {0x306, U"ăĕğĭŏŭйў"},
    {0x307, U"ċėġż"},         {0x308, U"äëïöüÿΐΰϊϋёї"},
    {0x30A, U"åů"},           {0x30B, U"őű"},
    {0x30C, U"čďěľňřšťž"},    {0x31B, U"ơư"},
    {0x326, U"șț"},           {0x327, U"çģķļņŗşţ"},
    {0x328, U"ąęįų"},
};

/// Emoji, and the scripts from Arabic to Sinhala.
constexpr bool takes_joiners(char32_t c) {
    return (c >= 0x620 && c < 0xE00) || (c >= 0x2190 && c < 0x2C00) || c == 0xFE0F || c >= 0x1F000;
}

/// Whether the character of `size` bytes at `at` has one of those beside it.
bool is_beside_joining(string_view text, size_t at, size_t size) {
    constexpr size_t longest = 4;
    const size_t begin = at - std::min(at, longest);
    const std::u32string before = decode_leniently(text.substr(begin, at - begin));
    const std::u32string after = decode_leniently(text.substr(at + size, longest));
    return (!before.empty() && takes_joiners(before.back())) ||
           (!after.empty() && takes_joiners(after.front()));
}

}  // namespace

string_view invisible_name(char32_t character) {
    for (const Invisible& invisible : invisibles) {
        if (character >= invisible.first && character <= invisible.last) return invisible.name;
    }
    return {};
}

std::u32string_view letters_with(char32_t accent) {
    for (const Accent& row : accents) {
        if (row.accent == accent) return row.letters;
    }
    return {};
}

void collect_lookalikes(string_view text, std::u32string& found) {
    for (size_t at = 0; at < text.size(); ++at) {
        // None begins with any other byte, so Russian is passed over quickly.
        const auto lead = static_cast<unsigned char>(text[at]);
        if (lead != 0xC2 && (lead | 1) != 0xCD && lead != 0xD8 && lead != 0xE2 && lead != 0xEF)
            continue;
        const auto [c, size] = decode_utf8(text.substr(at));
        if (!is_combining_accent(c) && invisible_name(c).empty()) continue;
        const bool is_joiner = c == 0x200C || c == 0x200D;
        if (found.find(c) == std::u32string::npos &&
            !(is_joiner && is_beside_joining(text, at, size)))
            found += c;
    }
}

}  // namespace needlework
