#include "cli/console.hpp"

#include "explain/display.hpp"
#include "io/utf8.hpp"

namespace needlework {

namespace {

const char* explanation(Guess guess) {
    switch (guess) {
    case Guess::blanks_after_pattern:
        return "dropped the blanks at the end of a pattern line; -e PATTERN keeps them";
    case Guess::blanks_after_strings:
        return "the lines as typed are no shift, so the blanks at their ends were dropped";
    case Guess::blanks_after_line:
        return "dropped the blanks at the end of a line, since the task's alphabet has none";
    case Guess::two_words:
        return "the input is one line of two words, so they were taken as the two fields";
    case Guess::no_text: return "the text is missing or empty, so nothing matches";
    case Guess::no_pattern: return "the pattern is missing or empty, so nothing matches";
    case Guess::no_second_string: return "a string is missing or empty, so there is no shift";
    case Guess::no_joker:
        return "the text, the pattern or the joker is missing, so nothing matches";
    case Guess::no_forbidden:
        return "the character that no joker matches is missing, so nothing matches";
    case Guess::no_empty_line:
        return "no empty line ends the patterns, so there is no text and nothing matches";
    case Guess::count_as_pattern:
        return "the first pattern is the number of patterns after it; if it is meant as their "
               "count, use --format leti";
    }
    return "";
}

}  // namespace

void Console::say(string_view text) const {
    try {
        sink_.write(text);
    } catch (...) {
        return;
    }
}

void Console::expect(string_view field) {
    if (typing_) say(joined(field, ": "));
}

void Console::tell(Guess guess) {
    if ((guesses_told_ & bit(guess)) != 0) return;
    guesses_told_ |= bit(guess);
    // Nothing can follow a missing text, so the pattern's absence is no news.
    if (guess == Guess::no_text) guesses_told_ |= bit(Guess::no_pattern);
    if (guess == Guess::no_empty_line) guesses_told_ |= bit(Guess::no_text);
    note(explanation(guess));
}

void Console::note(const std::string& message) {
    if (noted_.insert(message).second) error("note: " + message);
}

void Console::error(string_view message, string_view found) const {
    constexpr size_t excerpt_columns = 40;
    const std::string excerpt =
        found.empty() ? "" : ", but found " + quoted(decode_leniently(found), excerpt_columns);
    say(joined(tool_, ": ", printable(message), excerpt, "\n"));
}

}  // namespace needlework
