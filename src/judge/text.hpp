// Small tests on strings.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

namespace judge {

inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

inline bool starts_with(std::string_view text, std::string_view part) {
    return text.substr(0, part.size()) == part;
}

inline bool ends_with(std::string_view text, std::string_view part) {
    return text.size() >= part.size() && text.substr(text.size() - part.size()) == part;
}

/// Whether it is one of the words of a list, which has a space between each two.
inline bool is_listed(std::string_view word, std::string_view list) {
    return !word.empty() && contains(" " + std::string(list) + " ", " " + std::string(word) + " ");
}

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// Any byte beyond ASCII counts as a letter.
inline bool is_letter(char c) {
    return (c & 0x80) != 0 || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

inline bool is_blank(std::string_view text) {
    return text.find_first_not_of(" \t\r\n") == std::string_view::npos;
}

/// Only ASCII changes.
inline std::string in_small_letters(std::string text) {
    for (char& c : text) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c | 0x20) : c;
    return text;
}

}  // namespace judge
