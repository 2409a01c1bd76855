// Characters that make text differ from how it looks. Web pages, PDFs and word processors put them
// into what people paste.
#pragma once

#include <string>

#include "text/utf8.hpp"

namespace needlework {

constexpr char32_t no_break_space_character = 0xA0;

/// As in "soft hyphen". It is empty unless the character is invisible, or looks like a space.
string_view invisible_name(char32_t character);

constexpr bool is_combining_accent(char32_t c) { return c >= 0x300 && c < 0x370; }

/// The small letters that look like a plainer one followed by this accent.
std::u32string_view letters_with(char32_t accent);

/// Adds to `found` each invisible character and combining accent that it lacks and `text` has. The
/// text is UTF-8, which may be cut or invalid. A joiner that spells an emoji or a word does not
/// count.
void collect_lookalikes(string_view text, std::u32string& found);

}  // namespace needlework
