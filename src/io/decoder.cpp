#include "io/decoder.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace needlework {

namespace {

using namespace std::string_view_literals;

constexpr char32_t replacement_character = 0xFFFD;

constexpr bool is_surrogate(char32_t c) { return c >= 0xD800 && c <= 0xDFFF; }

constexpr bool is_ascii_text(char c) { return c >= '\t' && c <= '~'; }

char32_t unit_at(string_view bytes, size_t at, size_t size, bool big_endian) {
    char32_t value = 0;
    for (size_t i = 0; i < size; ++i) {
        value =
            value << 8 | static_cast<unsigned char>(bytes[at + (big_endian ? i : size - 1 - i)]);
    }
    return value;
}

Decoded decode_wide(Encoding encoding, string_view bytes, bool ended) {
    const size_t size = encoding == Encoding::utf16le || encoding == Encoding::utf16be ? 2 : 4;
    const bool big_endian = encoding == Encoding::utf16be || encoding == Encoding::utf32be;
    if (ended && bytes == "\x1A") return {end_mark, 1};
    if (bytes.size() < size) return {replacement_character, 0};
    const char32_t first = unit_at(bytes, 0, size, big_endian);
    if (size == 4 || first >> 10 != 0xD800 >> 10) return {first, size};
    if (bytes.size() < 4) return {first, ended ? size : 0};
    const char32_t second = unit_at(bytes, 2, size, big_endian);
    if (second >> 10 != 0xDC00 >> 10) return {first, size};
    return {0x10000 + ((first & 0x3FF) << 10 | (second & 0x3FF)), 4};
}

}  // namespace

Decoder::Decoder(Source& raw, Decoding decoding, Tell tell)
    : pending_(raw), decoding_(decoding), tell_(std::move(tell)) {}

size_t Decoder::read(char* to) {
    if (stage_ == Stage::unread) {
        // Most input shows at once that it has no mark and is not UTF-16, and is spared a copy.
        const string_view first(to, pending_.source().read(to));
        const string_view start = first.substr(0, 16);
        if (!decoding_.named && start.size() == 16 &&
            std::all_of(start.begin(), start.end(), is_ascii_text)) {
            stage_ = unmarked();
            return keep_undecided(first);
        }
        pending_.put_back(first);
        begin();
    }
    while (stage_ != Stage::converting) {
        size_t count = read_undecoded(to);
        if (count > 0 || pending_.window().empty() || (count = decide(to)) > 0) return count;
    }
    for (bool ended = false;;) {
        size_t count = convert(to, ended);
        if (count > 0 || ended) return count;
        if (encoding_ != Encoding::utf8) {
            ended = !pending_.extend();
            continue;
        }
        // Valid UTF-8 is read where it is wanted, after the cut character that is pending, if any.
        const size_t kept = pending_.window().copy(to, read_room - block_size);
        const string_view bytes(to, kept + pending_.source().read(to + kept));
        ended = bytes.size() == kept;
        count = valid_prefix(bytes);
        pending_.drop(kept);
        pending_.put_back(bytes.substr(count));
        if (count > 0) return count;
    }
}

void Decoder::rewind() {
    checked_ = !pending_.fill(1) && !has_strays_ && !has_passed_undecided_;
    pending_.return_to(0);
    stage_ = Stage::unread;
    has_passed_undecided_ = false;
}

size_t Decoder::characters(string_view bytes) const {
    return multibyte_ ? count_characters(bytes) : bytes.size();
}

std::string Decoder::for_output(string_view bytes) const {
    return is_recoded() ? encode_back(encoding_, bytes) : std::string(bytes);
}

/// Waits only for the bytes that matter.
bool Decoder::starts_with(string_view mark) {
    for (size_t i = 0; i < mark.size(); ++i) {
        if (!pending_.fill(i + 1) || pending_.window()[i] != mark[i]) return false;
    }
    return true;
}

/// Whether the first units are mostly ordinary, and none is a control. Other text is seen not to be
/// within a few bytes, so that little is waited for.
bool Decoder::is_utf16(bool big_endian) {
    constexpr size_t enough = 256;
    size_t units = 0;
    size_t others = 0;
    for (; units < enough && pending_.fill(2 * units + 2); ++units) {
        const char32_t unit = unit_at(pending_.window(), 2 * units, 2, big_endian);
        if (is_ordinary_unit(unit) || unit == end_mark) continue;
        const bool is_sign = (unit >= 0x2010 && unit < 0x2800) || is_surrogate(unit);
        if (unit < 0x20 || (units == 0 && !is_sign) || ++others > 4 + units / 4) return false;
    }
    const string_view rest = pending_.window().substr(2 * units);
    return units >= 2 && 3 * others <= units && (units == enough || rest.empty() || rest == "\x1A");
}

void Decoder::begin() {
    using Scope = Decoding::Scope;
    static constexpr std::array<std::pair<string_view, Encoding>, 5> marks{
        {{byte_order_mark, Encoding::utf8},
         {"\xFF\xFE\0\0"sv, Encoding::utf32le},
         {"\0\0\xFE\xFF"sv, Encoding::utf32be},
         {"\xFF\xFE", Encoding::utf16le},
         {"\xFE\xFF", Encoding::utf16be}}};
    std::optional<Encoding> found = decoding_.named;
    size_t mark_size = 0;
    for (const auto& [mark, encoding] : marks) {
        if (mark_size > 0 || decoding_.named.value_or(encoding) != encoding || !starts_with(mark))
            continue;
        found = encoding;
        mark_size = mark.size();
    }
    if (!found && decoding_.window > 1 && is_utf16(false)) found = Encoding::utf16le;
    if (!found && decoding_.window > 1 && is_utf16(true)) found = Encoding::utf16be;

    stage_ = unmarked();
    if (!found) return;
    const bool is_wide = found != Encoding::utf8 && !is_code_page(*found);
    if (decoding_.scope >= (is_wide ? Scope::wide : Scope::utf8_mark)) {
        pending_.drop(mark_size);
        if (is_wide || decoding_.scope == Scope::all) settle(*found);
        if (mark_size == 0 && !decoding_.named) tell_(Finding::guessed, *found);
    } else if (is_wide && (mark_size > 0 || decoding_.scope == Scope::nothing)) {
        tell_(Finding::undecoded, *found);
    }
}

/// Weighs the window from a byte beyond ASCII. A few strays in a long text say nothing yet, and
/// then it delivers only the first character.
size_t Decoder::decide(char* to) {
    const bool is_cut = pending_.fill(decoding_.window);
    const string_view sample =
        pending_.window().substr(0, decoding_.window > 1 ? decoding_.window : block_size);
    const Utf8Evidence evidence(sample, is_cut);
    if (evidence.is_mostly_valid() && decoding_.page != Encoding::other_page) {
        settle(Encoding::utf8);
    } else if (is_cut && decoding_.window > 1 && !decoding_.page && evidence.strays < 16 &&
               evidence.longest_stray_run < 3) {
        const Decoded next = decode_utf8(sample);
        pending_.drop(next.size);
        multibyte_ = has_strays_ = has_passed_undecided_ = true;
        tell_(Finding::invalid_units, Encoding::utf8);
        return static_cast<size_t>(encode_utf8(to, next.character) - to);
    } else {
        const bool stays_stray = has_passed_undecided_ && decoding_.has_patterns;
        settle(stays_stray      ? Encoding::other_page
               : decoding_.page ? *decoding_.page
                                : guess_page(sample));
        tell_(Finding::guessed, encoding_);
        const Encoding likeliest = decoding_.page ? guess_page(sample) : encoding_;
        if (likeliest != encoding_ && likeliest != Encoding::other_page &&
            encoding_ != Encoding::other_page) {
            tell_(Finding::unlike_page, likeliest);
        }
    }
    return 0;
}

void Decoder::settle(Encoding encoding) {
    encoding_ = encoding;
    multibyte_ = multibyte_ || !is_code_page(encoding) || decoding_.needs_letters;
    stage_ = multibyte_ ? Stage::converting : Stage::as_is;
}

/// Delivers bytes as they are, straight from the raw source if it can. While the encoding is
/// undecided, it stops before the first byte that is not ASCII.
size_t Decoder::read_undecoded(char* to) {
    if (pending_.window().empty()) return keep_undecided({to, pending_.source().read(to)});
    const string_view bytes = pending_.window().substr(0, block_size);
    const size_t count = bytes.copy(to, decided_prefix(bytes));
    pending_.drop(count);
    return count;
}

size_t Decoder::decided_prefix(string_view bytes) const {
    return stage_ == Stage::as_is || (checked_ && !multibyte_) ? bytes.size() : ascii_prefix(bytes);
}

/// Of bytes that were read directly, puts back those that cannot be delivered; returns the others.
size_t Decoder::keep_undecided(string_view bytes) {
    const size_t count = decided_prefix(bytes);
    if (count < bytes.size()) pending_.put_back(bytes.substr(count));
    return count;
}

size_t Decoder::valid_prefix(string_view bytes) const {
    return checked_ ? whole_utf8_prefix(bytes) : valid_utf8_prefix(bytes);
}

/// Delivers the whole characters that are pending, as many as fit.
size_t Decoder::convert(char* const to, bool ended) {
    constexpr size_t longest_character = 4;
    string_view bytes = pending_.window();
    if (is_code_page(encoding_)) {
        bytes = bytes.substr(0, block_size / longest_character);
        pending_.drop(bytes.size());
        return static_cast<size_t>(decode_page(encoding_, bytes, to) - to);
    }
    size_t count = 0;
    bool invalid = false;
    while (!bytes.empty()) {
        if (encoding_ == Encoding::utf8) {
            const size_t valid = valid_prefix(bytes.substr(0, block_size - count));
            count += bytes.copy(to + count, valid);
            bytes.remove_prefix(valid);
        }
        if (bytes.empty() || count + longest_character > block_size) break;
        Decoded next =
            encoding_ == Encoding::utf8 ? decode_utf8(bytes) : decode_wide(encoding_, bytes, ended);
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
        tell_(Finding::invalid_units, encoding_);
    }
    return count;
}

}  // namespace needlework
