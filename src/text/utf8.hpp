// UTF-8, and the form in which decoded text carries an invalid byte: as the code point U+DC00 plus
// the byte, which valid text never has. So it is one character, and matches only itself.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "algorithms.hpp"
#include "vector/scan.hpp"

namespace needlework {

constexpr string_view utf8_bom = "\xEF\xBB\xBF";

/// The bytes that begin a character: all but 0x80 to 0xBF.
constexpr ByteRange lead_bytes{0xC0, 0xC0};

constexpr char ascii_lower(char c) {
    return static_cast<char>(static_cast<unsigned char>(c - 'A') < 26 ? c + ('a' - 'A') : c);
}

constexpr char32_t stray_byte_base = 0xDC00;

constexpr bool is_stray_byte(char32_t c) {
    return c >= stray_byte_base + 0x80 && c <= stray_byte_base + 0xFF;
}

/// A character and the bytes that it took. A size of 0 means that its bytes are cut short.
struct Decoded {
    char32_t character;
    size_t size;
};

/// The first character of non-empty UTF-8, or else its first byte as a stray.
Decoded decode_utf8(string_view bytes);

/// Writes up to 4 bytes and returns their end.
char* encode_utf8(char* to, char32_t character);

/// How many leading bytes are ASCII.
size_t ascii_prefix(string_view bytes);

inline bool is_ascii(string_view bytes) { return ascii_prefix(bytes) == bytes.size(); }

/// How many leading bytes are whole, valid UTF-8 characters.
size_t valid_utf8_prefix(string_view bytes);

/// The same for bytes that are known to be valid, except that their end may be cut.
size_t whole_utf8_prefix(string_view bytes);

/// How many characters begin in decoded text.
size_t count_characters(string_view bytes);

/// The first character of decoded text, which is not empty.
Decoded first_character(string_view bytes);

/// The characters of decoded text.
std::u32string utf8_characters(string_view bytes);

/// The characters of bytes that may be anything.
std::u32string decode_leniently(string_view bytes);

}  // namespace needlework
