// Unicode for the model, written apart from the decoder that it checks.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include "text/letter_case.hpp"

namespace support {

inline std::string utf8_of(char32_t c) {
    const auto byte = [](char32_t value) { return static_cast<char>(value); };
    const auto tail = [&](int shift) { return byte(0x80 + (c >> shift) % 64); };
    if (c < 0x80) return {byte(c)};
    if (c < 0x800) return {byte(0xC0 + (c >> 6)), tail(0)};
    if (c < 0x10000) return {byte(0xE0 + (c >> 12)), tail(6), tail(0)};
    return {byte(0xF0 + (c >> 18)), tail(12), tail(6), tail(0)};
}

/// The size of the valid character that `bytes` begins with, or 0: it is valid if it encodes back.
inline std::size_t valid_size(std::string_view bytes, char32_t& c) {
    for (std::size_t size = 1; size <= 4 && size <= bytes.size(); ++size) {
        c = static_cast<unsigned char>(bytes[0]) % (size == 1 ? 128U : 128U >> size);
        for (std::size_t i = 1; i < size; ++i)
            c = c * 64 + static_cast<unsigned char>(bytes[i]) % 64;
        const bool is_scalar = c < 0xD800 || (c > 0xDFFF && c <= 0x10FFFF);
        if (is_scalar && utf8_of(c) == bytes.substr(0, size)) return size;
    }
    return 0;
}

inline std::size_t valid_prefix_size(std::string_view bytes) {
    std::size_t at = 0;
    char32_t c = 0;
    while (const std::size_t size = valid_size(bytes.substr(at), c)) at += size;
    return at;
}

/// A byte that is no part of a character is this plus its value.
constexpr char32_t raw_byte = 0x200000;

inline std::u32string from_bytes(std::string_view bytes, bool as_utf8) {
    std::u32string text;
    while (!bytes.empty()) {
        char32_t c = 0;
        const std::size_t size = valid_size(bytes.substr(0, as_utf8 ? 4 : 1), c);
        text += size == 0 ? raw_byte + static_cast<unsigned char>(bytes[0]) : c;
        bytes.remove_prefix(size == 0 ? 1 : size);
    }
    return text;
}

inline std::u32string from_units(std::string_view bytes, std::size_t size, bool big_endian) {
    std::u32string text;
    for (; bytes.size() >= size; bytes.remove_prefix(size)) {
        char32_t unit = 0;
        for (std::size_t i = 0; i < size; ++i) {
            unit += char32_t{static_cast<unsigned char>(bytes[i])}
                    << 8 * (big_endian ? size - 1 - i : i);
        }
        const bool follows_high = !text.empty() && text.back() >= 0xD800 && text.back() < 0xDC00;
        if (size == 2 && follows_high && unit >= 0xDC00 && unit < 0xE000) {
            text.back() = 0x10000 + (text.back() - 0xD800) * 0x400 + (unit - 0xDC00);
        } else {
            text += unit > 0x10FFFF ? U'\uFFFD' : unit;
        }
    }
    return bytes.empty() ? text : bytes == "\x1A" ? text + U'\x1A' : text + U'\uFFFD';
}

/// The tool's own table, which a test checks against the C library.
inline char32_t small_letter(char32_t c) { return needlework::fold(c); }

inline std::string model_encode(std::u32string_view text) {
    std::string bytes;
    for (const char32_t c : text) {
        bytes += c >= raw_byte ? std::string(1, static_cast<char>(c - raw_byte)) : utf8_of(c);
    }
    return bytes;
}

}  // namespace support
