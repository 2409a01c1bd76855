#include "io/decoder.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace needlework {

namespace {

using namespace std::string_view_literals;

constexpr char32_t replacement_character = 0xFFFD;

constexpr bool is_surrogate(char32_t c) { return c >= 0xD800 && c <= 0xDFFF; }

}  // namespace

Decoder::Decoder(Source& raw, Decoding decoding, std::function<void(Finding)> tell, size_t window)
    : pending_(raw), decoding_(decoding), tell_(std::move(tell)), window_(window) {}

size_t Decoder::read(char* to) {
    while (encoding_ <= Encoding::bytes) {
        const size_t count = read_undecoded(to);
        if (count > 0 || pending_.window().empty()) return count;
        encoding_ == Encoding::unknown ? read_mark() : decide();
    }
    for (bool ended = false;;) {
        const size_t count = convert(to, ended);
        if (count > 0 || ended) return count;
        ended = !pending_.extend();
    }
}

void Decoder::rewind() {
    checked_ = !pending_.fill(1) && !has_strays_;
    pending_.return_to(0);
    encoding_ = Encoding::unknown;
}

size_t Decoder::characters(string_view bytes) const {
    return multibyte_ ? count_characters(bytes) : bytes.size();
}

std::string Decoder::for_output(string_view bytes) const {
    std::string restored(bytes);
    if (!has_strays_) return restored;
    char* to = restored.data();
    for (const char32_t c : to_characters(bytes, true)) {
        if (is_stray_byte(c)) {
            *to++ = static_cast<char>(c - stray_byte_base);
        } else {
            to = encode_utf8(to, c);
        }
    }
    return restored.substr(0, static_cast<size_t>(to - restored.data()));
}

void Decoder::read_mark() {
    struct Mark {
        string_view bytes;
        Encoding encoding;
        bool big_endian;
    };
    static constexpr std::array<Mark, 5> marks{{{"\xEF\xBB\xBF", Encoding::utf8, false},
                                                {"\xFF\xFE\0\0"sv, Encoding::utf32, false},
                                                {"\0\0\xFE\xFF"sv, Encoding::utf32, true},
                                                {"\xFF\xFE", Encoding::utf16, false},
                                                {"\xFE\xFF", Encoding::utf16, true}}};
    const auto is_present = [&](const Mark& mark) {
        for (size_t i = 0; i < mark.bytes.size(); ++i) {  // waits only for bytes that matter
            if (!pending_.fill(i + 1) || pending_.window()[i] != mark.bytes[i]) return false;
        }
        return true;
    };
    encoding_ = unmarked();
    const auto* const mark = std::find_if(marks.begin(), marks.end(), is_present);
    if (mark == marks.end()) return;
    if (decoding_ == Decoding::bytes && mark->encoding != Encoding::utf8) {
        tell_(Finding::undecoded_mark);
        return;
    }
    pending_.drop(mark->bytes.size());
    if (decoding_ == Decoding::bytes) return;
    encoding_ = mark->encoding;
    big_endian_ = mark->big_endian;
    multibyte_ = true;
}

void Decoder::decide() {
    const bool more_may_follow = pending_.fill(window_);
    const string_view sample = pending_.window().substr(0, window_ > 1 ? window_ : block_size);
    const string_view rest = sample.substr(valid_utf8_prefix(sample));
    multibyte_ = rest.empty() || (more_may_follow && decode_utf8(rest).size == 0);
    encoding_ = multibyte_ ? Encoding::utf8 : Encoding::bytes;
    if (!multibyte_) tell_(Finding::not_utf8);
}

/// Delivers bytes as they are, straight from the raw source if it can. While the encoding is
/// undecided, it stops before a possible mark, or the first byte that is not ASCII.
size_t Decoder::read_undecoded(char* to) {
    const bool direct = pending_.window().empty();
    const string_view bytes = direct ? string_view(to, pending_.source().read(to))
                                     : pending_.window().substr(0, block_size);
    // No mark begins with ASCII, except with a zero.
    if (encoding_ == Encoding::unknown && ascii_prefix(bytes.substr(0, 1)) == 1 && bytes[0] != 0) {
        encoding_ = unmarked();
    }
    const bool as_is = encoding_ == Encoding::bytes || (checked_ && !multibyte_);
    const size_t count = encoding_ == Encoding::unknown ? 0
                         : as_is                        ? bytes.size()
                                                        : ascii_prefix(bytes);
    if (!direct) {
        pending_.drop(bytes.copy(to, count));
    } else if (count < bytes.size()) {
        pending_.put_back(bytes.substr(count));
    }
    return count;
}

/// Delivers the whole characters that are pending, as many as fit.
size_t Decoder::convert(char* const to, bool ended) {
    constexpr size_t longest_character = 4;
    string_view bytes = pending_.window();
    size_t count = 0;
    bool invalid = false;
    while (!bytes.empty()) {
        if (encoding_ == Encoding::utf8) {
            const size_t valid = (checked_ ? whole_utf8_prefix : valid_utf8_prefix)(
                bytes.substr(0, block_size - count));
            count += bytes.copy(to + count, valid);
            bytes.remove_prefix(valid);
        }
        if (bytes.empty() || count + longest_character > block_size) break;
        Decoded next = encoding_ == Encoding::utf8 ? decode_utf8(bytes) : decode_wide(bytes, ended);
        if (next.size == 0) {
            if (!ended) break;
            next.size = encoding_ == Encoding::utf8 ? 1 : bytes.size();
            invalid = true;
        }
        if (next.character > 0x10FFFF) {
            next.character = replacement_character;
            invalid = true;
        }
        invalid = invalid || is_surrogate(next.character);
        count = static_cast<size_t>(encode_utf8(to + count, next.character) - to);
        bytes.remove_prefix(next.size);
    }
    pending_.drop(pending_.window().size() - bytes.size());
    if (invalid) {
        has_strays_ = encoding_ == Encoding::utf8;
        tell_(Finding::invalid_units);
    }
    return count;
}

Decoded Decoder::decode_wide(string_view bytes, bool ended) const {
    const size_t size = encoding_ == Encoding::utf16 ? 2 : 4;
    const auto unit = [&](size_t at) {
        char32_t value = 0;
        for (size_t i = 0; i < size; ++i) {
            const char byte = bytes[at + (big_endian_ ? i : size - 1 - i)];
            value = value << 8 | static_cast<unsigned char>(byte);
        }
        return value;
    };
    if (bytes.size() < size) return {replacement_character, 0};
    const char32_t first = unit(0);
    if (size == 4 || first >> 10 != 0xD800 >> 10) return {first, size};
    if (bytes.size() < 4) return {first, ended ? size : 0};
    const char32_t second = unit(2);
    if (second >> 10 != 0xDC00 >> 10) return {first, size};
    return {0x10000 + ((first & 0x3FF) << 10 | (second & 0x3FF)), 4};
}

}  // namespace needlework
