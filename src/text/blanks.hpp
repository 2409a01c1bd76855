// A blank is a space, a tab, or the no-break space of a narrow encoding that is known.
#pragma once

#include <vector>

#include "text/encodings.hpp"

namespace needlework {

/// The size of the blank that `text` begins with, or 0.
inline size_t leading_blank(string_view text, Encoding encoding) {
    if (text.empty()) return 0;
    if (text.front() == ' ' || text.front() == '\t') return 1;
    if ((text.front() & 0x80) == 0) return 0;
    const string_view no_break = no_break_space(encoding);
    return text.substr(0, no_break.size()) == no_break ? no_break.size() : 0;
}

/// The size of the blank that it ends with, or 0.
inline size_t trailing_blank(string_view text, Encoding encoding) {
    if (text.empty()) return 0;
    if (text.back() == ' ' || text.back() == '\t') return 1;
    if ((text.back() & 0x80) == 0) return 0;
    const string_view no_break = no_break_space(encoding);
    const size_t size = no_break.size();
    return text.size() >= size && text.substr(text.size() - size) == no_break ? size : 0;
}

inline string_view trim_end_blanks(string_view text, Encoding encoding) {
    while (const size_t size = trailing_blank(text, encoding)) text.remove_suffix(size);
    return text;
}

/// Trims line ends too.
inline string_view trim_end_blank_lines(string_view text, Encoding encoding) {
    text = trim_end_blanks(text, encoding);
    while (!text.empty() && (text.back() == '\n' || text.back() == '\r')) {
        text = trim_end_blanks(text.substr(0, text.size() - 1), encoding);
    }
    return text;
}

/// Up to `most` of the words between the blanks of a line.
inline std::vector<string_view> first_words(string_view line, Encoding encoding, size_t most) {
    std::vector<string_view> words;
    while (!line.empty() && words.size() < most) {
        size_t size = 0;
        while (size < line.size() && leading_blank(line.substr(size), encoding) == 0) ++size;
        if (size > 0) words.push_back(line.substr(0, size));
        line.remove_prefix(size + leading_blank(line.substr(size), encoding));
    }
    return words;
}

}  // namespace needlework
