#include "explain/display.hpp"

#include <algorithm>
#include <array>
#include <initializer_list>

#include "io/utf8.hpp"

namespace needlework {

namespace {

struct Range {
    char32_t first, last;
};

bool is_in(char32_t c, std::initializer_list<Range> ranges) {
    return std::any_of(ranges.begin(), ranges.end(),
                       [c](Range range) { return range.first <= c && c <= range.last; });
}

/// Controls, direction marks, surrogates, and the common characters that take no column.
bool needs_escape(char32_t c) {
    return is_in(c, {{0x00, 0x1F},     {0x7F, 0xA0},      {0xAD, 0xAD},     {0x300, 0x36F},
                     {0x483, 0x489},   {0x591, 0x5C7},    {0x610, 0x61C},   {0x64B, 0x65F},
                     {0x1AB0, 0x1AFF}, {0x1DC0, 0x1DFF},  {0x200B, 0x200F}, {0x2028, 0x202E},
                     {0x2060, 0x206F}, {0x20D0, 0x20FF},  {0x3099, 0x309A}, {0xD800, 0xDFFF},
                     {0xFE00, 0xFE0F}, {0xFE20, 0xFE2F},  {0xFEFF, 0xFEFF}, {0xFFF9, 0xFFFB},
                     {0xFFFE, 0xFFFF}, {0xE0000, 0xE0FFF}});
}

/// The main East Asian and emoji blocks.
bool is_wide(char32_t c) {
    return is_in(c, {{0x1100, 0x115F},
                     {0x2E80, 0xA4CF},
                     {0xAC00, 0xD7A3},
                     {0xF900, 0xFAFF},
                     {0xFE30, 0xFE6F},
                     {0xFF01, 0xFF60},
                     {0xFFE0, 0xFFE6},
                     {0x1F300, 0x1F64F},
                     {0x1F680, 0x1F6FF},
                     {0x1F900, 0x1FAFF},
                     {0x20000, 0x3FFFF}});
}

std::string hex(char32_t value) {
    std::string digits;
    for (; value != 0 || digits.size() < 2; value /= 16) {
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
    if (needs_escape(character)) {
        return character < 0x80 ? "\\x" + hex(character) : "\\u{" + hex(character) + "}";
    }
    std::array<char, 4> bytes{};
    return {bytes.data(), encode_utf8(bytes.data(), character)};
}

size_t columns(string_view shown_text) {
    size_t total = 0;
    for (const char32_t c : decode_leniently(shown_text)) total += is_wide(c) ? 2U : 1U;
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
