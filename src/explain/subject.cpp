#include "explain/subject.hpp"

#include "explain/display.hpp"
#include "io/utf8.hpp"

namespace needlework {

Subject::Subject(Search& searched, Algorithm chosen, bool multibyte)
    : search(searched), algorithm(chosen) {
    for (const string_view pattern : search.question.patterns) {
        patterns.push_back(to_characters(pattern, multibyte));
    }
}

std::u32string Subject::take_symbols(string_view& stretch) {
    const bool multibyte = search.question.text.source().multibyte();
    string_view piece = stretch.substr(0, block_size);
    if (multibyte) piece = piece.substr(0, whole_utf8_prefix(piece));
    stretch.remove_prefix(piece.size());
    return to_characters(piece, multibyte);
}

std::u32string Subject::whole_text() {
    std::u32string symbols;
    for (string_view rest = search.question.text.whole(); !rest.empty();) {
        symbols += take_symbols(rest);
    }
    return symbols;
}

std::string Subject::shown(char32_t symbol) const { return needlework::shown(symbol); }

std::string Subject::quoted(char32_t symbol) const { return "'" + shown(symbol) + "'"; }

std::string Subject::quoted(std::u32string_view symbols, size_t max_columns) const {
    return needlework::quoted(symbols, max_columns);
}

}  // namespace needlework
