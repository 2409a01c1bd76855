// Users' text as it is shown in traces, drawings and messages: always as text, never as commands.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "algorithms.hpp"

namespace needlework {

/// The character in UTF-8, or an escape such as \n, \x1B or \u{200B} if it would be invisible or
/// would act on its surroundings. A stray byte is shown by its value.
std::string shown(char32_t character);

/// As in U+00AD.
std::string code_point(char32_t character);

/// How many terminal columns shown text takes.
size_t columns(string_view shown_text);

/// Shown text, with "..." for its middle if it takes over `max_columns`.
std::string abridged(std::u32string_view text, size_t max_columns);

/// The same in double quotes.
std::string quoted(std::u32string_view text, size_t max_columns = 16);

/// Any bytes, made safe for a one-line message.
std::string printable(string_view bytes);

}  // namespace needlework
