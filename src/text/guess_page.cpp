#include "text/guess_page.hpp"

#include <algorithm>
#include <set>

#include "text/letter_case.hpp"

// A character scores about four times the logarithm of its frequency in per cent, whatever its
// case. Each rule of spelling that a word breaks counts as one more character that never occurs.

namespace needlework {

namespace {

constexpr int never = -16;

bool is_one_of(char32_t c, std::u32string_view set) {
    return set.find(c) != std::u32string_view::npos;
}

bool is_latin(char32_t c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
bool is_cyrillic(char32_t c) { return c >= 0x400 && c < 0x500; }
bool is_box_drawing(char32_t c) { return c >= 0x2500 && c <= 0x25A0; }

int cyrillic_score(char32_t before, char32_t c, char32_t after) {
    constexpr std::u32string_view letters = U"оеаитнсврлкдмупьябгычзйжіюшхщцїєэфёўґъ";
    constexpr int scores[] = {9, 9, 8, 8, 8, 8, 7, 6, 6,  6,  5,  5,  4,  4,  3,  3,  3,  3,  3,
                              2, 2, 2, 1, 1, 0, 0, 0, -1, -2, -2, -2, -4, -4, -4, -6, -6, -8, -10};
    static_assert(std::size(scores) == letters.size());
    const size_t rank = letters.find(fold(c));
    if (rank == std::u32string_view::npos || is_latin(before) || is_latin(after)) return never;
    // A frame's side is a letter in another page, so a letter by itself says little.
    if (!is_cyrillic(before) && !is_cyrillic(after)) return is_one_of(fold(c), U"авикосуя") ? 2 : 0;
    int score = scores[rank];
    const auto is_consonant = [](char32_t letter) {
        return is_cyrillic(letter) && !is_one_of(fold(letter), U"аеёиоуыэюяьъіїє");
    };
    // Vowels and consonants mostly alternate.
    if (is_cyrillic(before)) score += is_consonant(before) == is_consonant(c) ? -4 : 2;
    if (is_one_of(fold(c), U"ыьъ") && !is_consonant(before)) score += never;
    if (fold(c) == U'й' && is_consonant(before)) score += never;
    if (is_box_drawing(before) || is_box_drawing(after)) score += never / 4;
    const bool is_capital = fold(c) != c;
    if (is_capital && !is_cyrillic(before)) --score;  // breaks ties
    if (is_capital && is_cyrillic(before) && fold(before) == before) score += never;
    return score;
}

/// Accented letters stand among plain ones.
int western_score(char32_t before, char32_t c, char32_t after) {
    const bool is_common = is_one_of(fold(c), U"àáâãäåæçèéêëìíîïñòóôõöøùúûüßœšž");
    if (is_latin(before) || is_latin(after)) return is_common ? 6 : 0;
    return before < 0x80 && after < 0x80 && is_one_of(c, U"àèé") ? 2 : never / 2;
}

int character_score(char32_t before, char32_t c, char32_t after) {
    if (is_cyrillic(c)) return cyrillic_score(before, c, after);
    if (is_one_of(c, U"\u00A0\u00AD’–—…")) return 3;
    if (is_one_of(c, U"«»„“”‘•№€£°§©®™±×·¿¡"))
        return is_cyrillic(before) && is_cyrillic(after) ? never : 3;
    if (is_box_drawing(c)) return is_latin(before) && is_latin(after) ? never : 0;
    return c >= U'À' && c <= U'ž' ? western_score(before, c, after) : never;
}

/// Scores a run of bytes beyond ASCII, which has an ASCII byte at each end.
int word_score(string_view word, Encoding page) {
    const std::u32string text = to_characters(word, page);
    int score = 0;
    size_t repeats = 0;
    for (size_t i = 1; i + 1 < text.size(); ++i) {
        score += character_score(text[i - 1], text[i], text[i + 1]);
        const bool repeats_near =
            text[i] == text[i - 1] || text[i] == text[i + 1] || (i > 2 && text[i] == text[i - 2]);
        repeats += repeats_near ? 1 : 0;
    }
    // A ruled line is a letter or two over and over in another page, which is no word.
    const size_t size = text.size() - 2;
    return 2 * repeats >= size ? std::min(score, 0) : score;
}

/// The first hundred or so distinct words, each between an `a` for a Latin letter, or a space. Each
/// counts once, so that the rows of a table do not outvote its words.
std::set<std::string> words_of(string_view sample) {
    constexpr size_t enough = 1024;
    std::set<std::string> words;
    const auto edge = [&](size_t at) {
        return at < sample.size() && is_latin(static_cast<unsigned char>(sample[at])) ? 'a' : ' ';
    };
    size_t bytes = 0;
    for (size_t at = ascii_prefix(sample); at < sample.size() && bytes < enough;) {
        size_t end = at;
        while (end < sample.size() && end - at < enough && (sample[end] & 0x80) != 0) ++end;
        const std::string word =
            edge(at - 1) + std::string(sample.substr(at, end - at)) + edge(end);
        if (words.insert(word).second) bytes += word.size();
        at = end + ascii_prefix(sample.substr(end));
    }
    return words;
}

int total_score(const std::set<std::string>& words, Encoding page) {
    int score = 0;
    for (const std::string& word : words) score += word_score(word, page);
    return score;
}

}  // namespace

Encoding guess_page(string_view sample) {
    const std::set<std::string> words = words_of(sample);
    Encoding best = Encoding::bytes;
    int best_score = 0;
    // Punctuation alone is the same in the first two, and then there is no sign of Russian.
    for (const Encoding page :
         {Encoding::cp1252, Encoding::cp1251, Encoding::koi8r, Encoding::cp866}) {
        if (const int score = total_score(words, page); score > best_score) {
            best = page;
            best_score = score;
        }
    }
    return best;
}

Encoding choose_page(string_view sample, Decoding& decoding) {
    constexpr int clear_lead = 8;
    const Encoding best = guess_page(sample);
    if (!decoding.page) {
        decoding.page = best;
        decoding.warn(DecodeWarning::guessed, best);
    } else if (best != Encoding::bytes && best != decoding.page) {
        const std::set<std::string> words = words_of(sample);
        if (total_score(words, best) > std::max(total_score(words, *decoding.page), 0) + clear_lead)
            decoding.warn(DecodeWarning::unlike_page, best);
    }
    return *decoding.page;
}

}  // namespace needlework
