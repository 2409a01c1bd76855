// The encodings that are read, and how to tell them from a sample that has no byte-order mark.
#pragma once

#include <array>
#include <optional>
#include <string>

#include "io/utf8.hpp"

namespace needlework {

/// From cp1251 on they are code pages, with a byte to a character. In `other_page` it is not known
/// which, so every byte beyond ASCII is a stray.
enum class Encoding { utf8, utf16le, utf16be, cp1251, koi8r, cp866, other_page, utf32le, utf32be };

constexpr bool is_code_page(Encoding encoding) {
    return encoding >= Encoding::cp1251 && encoding <= Encoding::other_page;
}

/// Of the encodings that can be asked for, in their order.
constexpr std::array<string_view, 6> encoding_names{"utf-8",  "utf-16le", "utf-16be",
                                                    "cp1251", "koi8-r",   "cp866"};

/// What a byte stands for in a code page. No two bytes give the same character, and none a blank.
char32_t page_character(Encoding page, unsigned char byte);

/// Rewrites bytes of a code page as decoded text, at up to 3 bytes each and 4 more for room.
char* decode_page(Encoding page, string_view bytes, char* to);

/// The bytes that decoded text came from, if `encoding` is UTF-8 or a code page.
std::string encode_back(Encoding encoding, string_view text);

/// What a sample has beyond ASCII. A character that the sample's end cuts short is no stray.
struct Utf8Evidence {
    size_t characters = 0, strays = 0, longest_stray_run = 0;

    Utf8Evidence(string_view sample, bool is_cut);
    bool is_mostly_valid() const { return strays == 0 || characters > strays; }
};

/// The Cyrillic page in which the sample reads most like Russian, or other_page if it does in none.
Encoding guess_page(string_view sample);

/// Whether a UTF-16 unit is a Latin or Cyrillic letter, ASCII text or a line end.
constexpr bool is_ordinary_unit(char32_t unit) {
    return unit == '\t' || unit == '\n' || unit == '\r' || (unit >= 0x20 && unit < 0x7F) ||
           (unit >= 0xA0 && unit < 0x180) || (unit >= 0x400 && unit < 0x500);
}

}  // namespace needlework
