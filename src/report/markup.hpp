// Numbers and other people's text, for Markdown and SVG.
#pragma once

#include <algorithm>
#include <cctype>
#include <iomanip>
#include <sstream>
#include <string>

#include "judge/tasks.hpp"

namespace report {

/// Whether a byte of text that went through judge::escaped means only itself, in either language.
inline bool is_inert(char c) {
    return (c & 0x80) != 0 || std::isalnum(c) != 0 ||
           std::string_view(" ,.-?/=+()").find(c) != std::string_view::npos;
}

/// Writes the other bytes as character references, which both languages know.
inline std::string as_text(const std::string& escaped) {
    std::string text;
    for (const char c : escaped)
        text += is_inert(c) ? std::string(1, c) : "&#" + std::to_string(c) + ";";
    return text;
}

/// Markdown's code, which is safe in a table's cell too.
inline std::string as_code(const std::string& escaped) {
    if (escaped.empty()) return "";
    const auto is_plain = [](char c) { return is_inert(c) || c == '_'; };
    return std::all_of(escaped.begin(), escaped.end(), is_plain)
               ? "`" + escaped + "`"
               : "<code>" + as_text(escaped) + "</code>";
}

inline std::string fixed(double value, int decimals) {
    std::ostringstream text;
    text << std::fixed << std::setprecision(decimals) << value;
    return text.str();
}

/// 1234567 gives 1,234,567.
inline std::string grouped(std::size_t number) {
    std::string digits = std::to_string(number);
    for (std::size_t at = digits.size(); at > 3; at -= 3) digits.insert(at - 3, ",");
    return digits;
}

/// What the task's lengths count.
inline std::string unit_of(const judge::Task& task) {
    return task.symbols == judge::Symbols::letters ? "letters"
           : task.symbols == judge::Symbols::words ? "words"
                                                   : "numbers";
}

}  // namespace report
