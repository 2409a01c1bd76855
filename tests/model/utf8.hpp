// UTF-8 by its definition.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace model {

constexpr bool is_scalar(char32_t c) { return c < 0xD800 || (c > 0xDFFF && c <= 0x10FFFF); }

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
        if (is_scalar(c) && utf8_of(c) == bytes.substr(0, size)) return size;
    }
    return 0;
}

inline std::size_t valid_prefix_size(std::string_view bytes) {
    std::size_t at = 0;
    char32_t c = 0;
    while (const std::size_t size = valid_size(bytes.substr(at), c)) at += size;
    return at;
}

}  // namespace model
