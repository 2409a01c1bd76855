#include "text/known_words.hpp"

#include <algorithm>

#include "text/letter_case.hpp"

namespace needlework {

namespace {

std::u32string folded_characters(string_view bytes, Encoding encoding) {
    std::u32string characters = to_characters(bytes, encoding);
    for (char32_t& c : characters) c = fold(c);
    return characters;
}

}  // namespace

void KnownWords::add(string_view pattern) {
    constexpr size_t most_bytes = 256;
    pattern.remove_prefix(ascii_prefix(pattern));
    if (pattern.empty() || ++patterns_ > most_patterns) return;
    pattern = pattern.substr(0, whole_utf8_prefix(pattern.substr(0, most_bytes)));

    std::u32string word;
    for (const char32_t c : folded_characters(pattern, Encoding::utf8) + U' ') {
        if (c < 0x80 ? !word.empty() && c >= 'a' && c <= 'z' : !is_stray_byte(c)) {
            word += c;
            continue;
        }
        if (!word.empty() && words_.size() < most_words) words_.push_back(word.substr(0, longest));
        word.clear();
    }
}

size_t KnownWords::longest_in(string_view sample, Encoding page) const {
    if (words_.empty()) return 0;
    const std::u32string text = folded_characters(sample, page);
    size_t length = 0;
    for (const std::u32string& word : words_) {
        if (word.size() > length && text.find(word) != std::u32string::npos) length = word.size();
    }
    return length;
}

}  // namespace needlework
