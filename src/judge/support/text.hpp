// Small operations on strings.
#pragma once

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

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

inline bool has_digit(std::string_view text) {
    return std::any_of(text.begin(), text.end(), is_digit);
}

inline bool has_letter(std::string_view text) {
    return std::any_of(text.begin(), text.end(), is_letter);
}

/// None unless the whole word is a number of 32 bits.
inline std::optional<std::uint32_t> number_in(std::string_view word) {
    std::uint32_t number = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
    if (error != std::errc() || end != word.data() + word.size()) return std::nullopt;
    return number;
}

inline std::string_view trimmed(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
    return text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
}

/// Removes the first word from the text, and returns it. It is empty if none is left. Words lie
/// between white space and any of `separators`.
inline std::string_view take_word(std::string_view& text, std::string_view separators = "") {
    const auto separates = [&](char c) {
        return c == ' ' || (c >= '\t' && c <= '\r') ||
               std::find(separators.begin(), separators.end(), c) != separators.end();
    };
    std::size_t begin = 0;
    while (begin < text.size() && separates(text[begin])) ++begin;
    std::size_t end = begin;
    while (end < text.size() && !separates(text[end])) ++end;
    const std::string_view word = text.substr(begin, end - begin);
    text.remove_prefix(end);
    return word;
}

/// All the words.
inline std::vector<std::string_view> split(std::string_view text,
                                           std::string_view separators = "") {
    std::vector<std::string_view> words;
    for (std::string_view word; !(word = take_word(text, separators)).empty();)
        words.push_back(word);
    return words;
}

/// Removes the first line from the text, and returns it without its line end.
inline std::string_view take_line(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

inline std::vector<std::string_view> lines_of(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) lines.push_back(take_line(text));
    return lines;
}

inline std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts)
        text.append(&part == parts.data() ? "" : separator).append(part);
    return text;
}

/// `from` is not empty.
inline std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (std::size_t at = 0; (at = text.find(from)) != std::string_view::npos;
         text.remove_prefix(at + from.size()))
        result.append(text.substr(0, at)).append(to);
    return result.append(text);
}

/// Only ASCII changes.
inline std::string in_small_letters(std::string text) {
    for (char& c : text) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c | 0x20) : c;
    return text;
}

}  // namespace judge
