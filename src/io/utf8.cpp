#include "io/utf8.hpp"

#include <algorithm>
#include <cstdint>
#include <cstring>

#include "algorithms/vector.hpp"

// The loops over whole groups have fixed lengths and no branches, so that the compiler vectorises
// them for each instruction set of with_vector.

namespace needlework {

namespace {

using Byte = std::uint8_t;

const Byte* as_bytes(string_view text) { return reinterpret_cast<const Byte*>(text.data()); }

constexpr bool is_continuation(Byte byte) { return static_cast<std::int8_t>(byte) < -64; }

constexpr size_t sequence_size(Byte lead) {
    return lead < 0x80 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
}

/// Whether `byte` cannot follow the three bytes before it, of which `back1` is the nearest.
constexpr Byte is_misplaced(Byte back3, Byte back2, Byte back1, Byte byte) {
    const auto flag = [](bool value) { return static_cast<Byte>(value); };
    const auto owed = flag(back1 >= 0xC0) | flag(back2 >= 0xE0) | flag(back3 >= 0xF0);
    const auto unused = flag(byte >= 0xF5) | flag((byte | 1) == 0xC1);
    // After these leads, part of the range would be overlong, a surrogate or past U+10FFFF.
    const auto out_of_range =
        flag(back1 == (byte < 0xA0 ? 0xE0 : 0xED)) | flag(back1 == (byte < 0x90 ? 0xF0 : 0xF4));
    return static_cast<Byte>((owed ^ flag(is_continuation(byte))) | unused | out_of_range);
}

char32_t assemble(const Byte* bytes, size_t size) {
    char32_t character = size == 1 ? bytes[0] : bytes[0] & (0x7FU >> size);
    for (size_t i = 1; i < size; ++i) character = character << 6 | (bytes[i] & 0x3FU);
    return character;
}

/// Where whole characters end, from `at` on, one at a time until `stop` is reached.
size_t pass_valid(string_view bytes, size_t at, size_t stop) {
    while (at < std::min(stop, bytes.size())) {
        const Decoded next = decode_utf8(bytes.substr(at));
        if (next.size == 0 || is_stray_byte(next.character)) break;
        at += next.size;
    }
    return at;
}

}  // namespace

Decoded decode_utf8(string_view bytes) {
    const Byte* const at = as_bytes(bytes);
    if (at[0] < 0x80) return {at[0], 1};
    const char32_t stray = stray_byte_base + at[0];
    const size_t size = sequence_size(at[0]);
    for (size_t i = 0; i < size; ++i) {
        if (i == bytes.size()) return {stray, 0};
        const auto back = [&](size_t steps) { return i < steps ? Byte{0} : at[i - steps]; };
        if (is_misplaced(back(3), back(2), back(1), at[i]) != 0) return {stray, 1};
    }
    return {assemble(at, size), size};
}

char* encode_utf8(char* to, char32_t character) {
    if (character < 0x80) {
        *to = static_cast<char>(character);
        return to + 1;
    }
    const int size = character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
    for (int i = size - 1; i > 0; --i, character >>= 6) {
        to[i] = static_cast<char>(0x80 | (character & 0x3F));
    }
    *to = static_cast<char>(0xF00U >> size | character);
    return to + size;
}

size_t ascii_prefix(string_view bytes) {
    constexpr size_t group = 1024;
    const Byte* const data = as_bytes(bytes);
    size_t size = with_vector([=](const auto& /*zero*/) NEEDLEWORK_KERNEL {
        size_t at = 0;
        for (; at + group <= bytes.size(); at += group) {
            Byte seen = 0;
            for (size_t i = 0; i < group; ++i) seen |= data[at + i];
            if (seen >= 0x80) break;
        }
        return at;
    });
    while (size < bytes.size() && data[size] < 0x80) ++size;
    return size;
}

size_t valid_utf8_prefix(string_view bytes) {
    constexpr size_t group = 256;
    constexpr size_t lead_in = 16;  // for looking back, and cheap where strays are dense
    const Byte* const data = as_bytes(bytes);
    const size_t begin = pass_valid(bytes, 0, lead_in);
    if (begin < lead_in) return begin;
    size_t end = with_vector([=](const auto& /*zero*/) NEEDLEWORK_KERNEL {
        const auto is_clean = [=](size_t from) NEEDLEWORK_KERNEL {
            const Byte* const at = data + from - 3;
            Byte faults = 0;
            for (size_t i = 0; i < group; ++i) {
                faults |= is_misplaced(at[i], at[i + 1], at[i + 2], at[i + 3]);
            }
            return faults == 0;
        };
        size_t at = begin;
        while (at + group <= bytes.size() && is_clean(at)) at += group;
        // A last group that overlaps the one before it covers the remainder.
        const bool near_end = at > begin && at + group > bytes.size();
        return near_end && is_clean(bytes.size() - group) ? bytes.size() : at;
    });
    do --end;  // back to the start of the last character, which may be incomplete
    while (is_continuation(data[end]));
    return pass_valid(bytes, end, bytes.size());
}

size_t count_characters(string_view bytes) {
    constexpr size_t group = 192;  // a multiple of every vector whose count fits in a byte
    const Byte* data = as_bytes(bytes);
    size_t left = bytes.size();
    size_t continuations = 0;
    if (left >= group) {
        continuations = with_vector([=](const auto& /*zero*/) NEEDLEWORK_KERNEL {
            size_t total = 0;
            for (size_t at = 0; at + group <= left; at += group) {
                Byte count = 0;
                for (size_t i = 0; i < group; ++i) {
                    count = static_cast<Byte>(count + (is_continuation(data[at + i]) ? 1 : 0));
                }
                total += count;
            }
            return total;
        });
        data += left - left % group;
        left %= group;
    }
    for (constexpr uint64_t ones = 0x0101010101010101; left >= 8; data += 8, left -= 8) {
        uint64_t word = 0;
        std::memcpy(&word, data, 8);
        continuations += static_cast<size_t>((word >> 7 & ~word >> 6 & ones) * ones >> 56);
    }
    for (; left > 0; --left) continuations += is_continuation(*data++) ? 1U : 0U;
    return bytes.size() - continuations;
}

std::u32string to_characters(string_view bytes, bool multibyte) {
    std::u32string characters;
    characters.reserve(bytes.size());
    const Byte* const data = as_bytes(bytes);
    for (size_t at = 0; at < bytes.size();) {
        const size_t size = multibyte ? std::min(sequence_size(data[at]), bytes.size() - at) : 1;
        const bool stray = size == 1 && data[at] >= 0x80;
        characters += stray ? stray_byte_base + data[at] : assemble(data + at, size);
        at += size;
    }
    return characters;
}

std::u32string decode_leniently(string_view bytes) {
    std::u32string characters;
    while (!bytes.empty()) {
        const Decoded next = decode_utf8(bytes);
        characters += next.character;
        bytes.remove_prefix(std::max<size_t>(next.size, 1));
    }
    return characters;
}

}  // namespace needlework
