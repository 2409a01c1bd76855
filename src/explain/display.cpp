#include "explain/display.hpp"

#include <algorithm>
#include <array>

#include "explain/widths.hpp"
#include "text/utf8.hpp"

namespace needlework {

namespace {

template <size_t Size>
bool is_in(char32_t c, const CodeRange (&ranges)[Size]) {
    const CodeRange* const range =
        std::partition_point(ranges, ranges + Size, [c](CodeRange r) { return r.last < c; });
    return range != ranges + Size && range->first <= c;
}

std::string hex(char32_t value, size_t least_digits = 2) {
    std::string digits;
    for (; value != 0 || digits.size() < least_digits; value /= 16) {
        digits.insert(digits.begin(), "0123456789ABCDEF"[value % 16]);
    }
    return digits;
}

std::string shown(std::u32string_view text) {
    std::string result;
    for (const char32_t c : text) result += needlework::shown(c);
    return result;
}

}  // namespace

std::string shown(char32_t character) {
    if (character == '\n') return "\\n";
    if (character == '\r') return "\\r";
    if (character == '\t') return "\\t";
    if (is_stray_byte(character)) return "\\x" + hex(character - stray_byte_base);
    if (is_in(character, invisible_characters)) {
        return character < 0x80 ? "\\x" + hex(character) : "\\u{" + hex(character) + "}";
    }
    std::array<char, 4> bytes{};
    return {bytes.data(), encode_utf8(bytes.data(), character)};
}

std::string code_point(char32_t character) { return "U+" + hex(character, 4); }

size_t columns(string_view shown_text) {
    size_t total = 0;
    for (const char32_t c : decode_leniently(shown_text))
        total += c > 0x7F && is_in(c, wide_characters) ? 2U : 1U;
    return total;
}

std::string abridged(std::u32string_view text, size_t max_columns) {
    std::string inside = shown(text.substr(0, max_columns + 1));
    for (size_t keep = std::min(text.size(), max_columns - 3);
         keep > 0 && columns(inside) > max_columns; --keep) {
        inside = shown(text.substr(0, keep - keep / 2)) + "..." +
                 shown(text.substr(text.size() - keep / 2));
    }
    return inside;
}

std::string quoted(std::u32string_view text, size_t max_columns) {
    return '"' + abridged(text, max_columns) + '"';
}

std::string printable(string_view bytes) { return shown(decode_leniently(bytes)); }

}  // namespace needlework
