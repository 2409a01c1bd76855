// Decoding for the model. It shares no code with the decoder that it checks.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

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

/// Whether the first units are mostly Latin or Cyrillic text.
inline bool looks_like_utf16(std::string_view bytes, bool big_endian) {
    if (bytes.size() < 512 && bytes.size() % 2 == 1 && bytes.back() != '\x1A') return false;
    const std::size_t units = std::min<std::size_t>(bytes.size() / 2, 256);
    std::size_t others = 0;
    for (std::size_t i = 0; i < units; ++i) {
        const char32_t c = from_units(bytes.substr(2 * i, 2), 2, big_endian)[0];
        if (c < 0x20 && c != '\t' && c != '\n' && c != '\r' && c != 0x1A) return false;
        if (c < 0x7F || (c >= 0xA0 && c < 0x180) || c / 0x100 == 4) continue;
        if (i == 0 && (c < 0x2010 || c >= 0x2800) && c / 0x800 != 0xD800 / 0x800) return false;
        if (++others > 4 + i / 4) return false;
    }
    return units >= 2 && 3 * others <= units;
}

enum class Verdict { utf8, undecided, code_page };

/// What the window from a byte beyond ASCII says.
inline Verdict weigh(std::string_view bytes, std::size_t window) {
    const std::string sample(bytes.substr(0, window));
    const bool is_cut = bytes.size() >= window;
    std::size_t valid = 0;
    std::size_t strays = 0;
    bool has_three_in_a_row = false;
    for (std::size_t at = 0, run = 0; at < sample.size();) {
        char32_t c = 0;
        const std::string next = sample.substr(at, 4);
        const std::size_t size = valid_size(next, c);
        if (size == 0 && is_cut &&
            (valid_size(next + "\x80\x80\x80", c) > 0 || valid_size(next + "\xBF\xBF\xBF", c) > 0))
            break;
        run = size == 0 ? run + 1 : 0;
        has_three_in_a_row = has_three_in_a_row || run == 3;
        strays += size == 0 ? 1 : 0;
        valid += size > 1 && (size != 3 || (c & 0xC30) != 0x820) ? 1 : 0;
        at += std::max<std::size_t>(size, 1);
    }
    if (strays == 0 || valid > strays) return Verdict::utf8;
    return is_cut && strays < 16 && !has_three_in_a_row ? Verdict::undecided : Verdict::code_page;
}

struct ModelText {
    std::u32string text;
    bool is_wide = false, is_code_page = false;
};

/// Unless it `decodes_all`, it decodes only UTF-16 and UTF-32.
inline ModelText model_decode(std::string_view bytes, bool decodes_all, std::size_t window) {
    using namespace std::string_view_literals;
    const auto strip = [&](std::string_view mark) {
        if (bytes.substr(0, mark.size()) != mark) return false;
        bytes.remove_prefix(mark.size());
        return true;
    };
    if (strip("\xEF\xBB\xBF")) return {from_bytes(bytes, decodes_all)};
    if (strip("\xFF\xFE\0\0"sv)) return {from_units(bytes, 4, false), true};
    if (strip("\0\0\xFE\xFF"sv)) return {from_units(bytes, 4, true), true};
    if (strip("\xFF\xFE")) return {from_units(bytes, 2, false), true};
    if (strip("\xFE\xFF")) return {from_units(bytes, 2, true), true};
    for (const bool big_endian : {false, true}) {
        if (looks_like_utf16(bytes, big_endian)) return {from_units(bytes, 2, big_endian), true};
    }
    if (!decodes_all) return {from_bytes(bytes, false)};
    for (std::size_t at = 0; at < bytes.size();) {
        char32_t c = 0;
        const std::size_t size = valid_size(bytes.substr(at), c);
        const Verdict verdict = size == 1 ? Verdict::undecided : weigh(bytes.substr(at), window);
        if (verdict == Verdict::utf8) break;
        if (verdict == Verdict::code_page) {
            return {from_bytes(bytes.substr(0, at), true) + from_bytes(bytes.substr(at), false),
                    false, true};
        }
        at += std::max<std::size_t>(size, 1);
    }
    return {from_bytes(bytes, true)};
}

inline char32_t small_letter(char32_t c) {
    const auto within = [c](char32_t first, char32_t last) { return first <= c && c <= last; };
    if (within('A', 'Z') || (within(U'À', U'Þ') && c != U'×') || within(U'А', U'Я')) return c + 32;
    if (within(U'Ѐ', U'Џ')) return c + 80;
    if (within(U'Ѡ', U'ҁ') || within(U'Ҋ', U'ҿ') || within(U'Ӑ', U'ԯ')) return c | 1;
    if (within(U'Ӂ', U'ӎ')) return c + c % 2;
    return c == U'Ӏ' ? U'ӏ' : c;
}

inline std::string model_encode(std::u32string_view text) {
    std::string bytes;
    for (const char32_t c : text) {
        bytes += c >= raw_byte ? std::string(1, static_cast<char>(c - raw_byte)) : utf8_of(c);
    }
    return bytes;
}

}  // namespace support
