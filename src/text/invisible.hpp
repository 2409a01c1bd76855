// Characters that make text differ from how it looks. Web pages, PDFs and word processors put them
// into what people paste. All text here is valid UTF-8.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "text/utf8.hpp"

namespace needlework {

/// As in "soft hyphen". It is empty unless the character is beyond ASCII, and Unicode lists it as
/// Default_Ignorable_Code_Point or White_Space.
string_view invisible_name(char32_t character);

/// Whether it is one of those that look like a plain space.
bool is_odd_space(char32_t character);

/// Dictionaries and Wikipedia mark the stress of Russian words with it. It is easy to overlook.
constexpr char32_t stress_mark = 0x301;

/// The invisible characters of a text, each once. It leaves out those that are normal spelling, as
/// a joiner is in an emoji or in Persian, and a full-width space in Japanese.
std::u32string odd_invisibles(string_view text);

/// Watches a text pass, for an invisible character or a stress mark that could hide a match. That
/// is one whose neighbours would be neighbours in a pattern too, without it or with a space for it.
class HiddenMatchWatch {
public:
    /// The patterns must outlive it.
    explicit HiddenMatchWatch(const std::vector<string_view>& patterns) : patterns_(patterns) {}

    void look_at(string_view chunk, bool is_ascii);

    /// The first such character.
    std::optional<char32_t> culprit() const { return culprit_; }

private:
    void pass_visible(string_view text);
    bool could_hide(char32_t before, char32_t hidden, char32_t after);
    void collect_neighbours();

    const std::vector<string_view>& patterns_;
    std::vector<bool> neighbours_;  // a bit for each pair of characters that a pattern has
    bool has_space_first_ = false, has_space_last_ = false;
    char32_t before_ = 0, hidden_ = 0;  // the last visible character, and what has come since
    std::optional<char32_t> culprit_;
};

}  // namespace needlework
