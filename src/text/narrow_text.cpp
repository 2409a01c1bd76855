#include "text/narrow_text.hpp"

#include <array>

namespace needlework {

namespace {

constexpr size_t first_letter = 0x80;
constexpr char other_letter = '\xFF';
/// In the table of pairs: a letter of over two bytes begins so, and others do too.
constexpr char undecided = '\xFE';

size_t pair_index(const char* pair) {
    return size_t{static_cast<unsigned char>(pair[0])} << 8 | static_cast<unsigned char>(pair[1]);
}

}  // namespace

std::string NarrowText::narrow_pattern(string_view bytes) {
    std::string result;
    for (const char32_t character : utf8_characters(bytes)) {
        if (byte_for(character) == other_letter) letters_ += character;
        result += byte_for(character);
    }
    return result;
}

void NarrowText::extend() {
    const string_view piece = take(block_size);
    char* const to = buffer_.reserve(piece.size());
    if (original_.is_multibyte()) {
        if (pairs_.empty()) fill_pairs();
        buffer_.commit(narrow(piece, to));
    } else {
        buffer_.commit(to + piece.copy(to, piece.size()));
    }
    window_ = buffer_.view();
    ended_ = has_taken_all();
}

char NarrowText::byte_for(char32_t character) const {
    if (character < first_letter) return static_cast<char>(character);
    const size_t index = letters_.find(character);
    return index == std::u32string::npos ? other_letter : static_cast<char>(first_letter + index);
}

void NarrowText::fill_pairs() {
    pairs_.resize(size_t{1} << 16);
    for (size_t i = 0; i < pairs_.size(); ++i)
        pairs_[i] = i >> 8 < first_letter ? static_cast<char>(i >> 8) : other_letter;
    for (const char32_t letter : letters_) {
        std::array<char, 4> bytes{};
        const bool is_pair = encode_utf8(bytes.data(), letter) == &bytes[2];
        pairs_[pair_index(bytes.data())] = is_pair ? byte_for(letter) : undecided;
    }
}

/// Letters and spaces alternate unpredictably, so the characters' starts are found by vectors.
char* NarrowText::narrow(string_view bytes, char* begin) const {
    return with_vector([=, pairs = pairs_.data()](const auto& zero) NEEDLEWORK_KERNEL {
        char* to = begin;
        for (size_t word = 0; word < bytes.size(); word += 64) {
            const bool is_last = word + 64 >= bytes.size();  // its last byte has no pair
            for (uint64_t leads = range_bits(zero, bytes, word, lead_bytes); leads != 0;
                 leads &= leads - 1) {
                const size_t at = word + lowest_bit(leads);
                const char known = is_last ? undecided : pairs[pair_index(&bytes[at])];
                *to++ = known != undecided ? known : byte_for(first_character(bytes.substr(at)));
            }
        }
        return to;
    });
}

}  // namespace needlework
