// The layouts of the lab formats, which forgive what people type.
#pragma once

#include "formats/question.hpp"

namespace needlework {

/// The text runs to the end of the input.
Question lab_pattern_text(Reader& in, User& user);

Question lab_text_pattern(Reader& in, User& user);

/// A is the text and B the pattern.
Question lab_two_strings(Reader& in, User& user);

Question lab_text_patterns(Reader& in, User& user);
Question lab_text_counted_patterns(Reader& in, User& user);

Question lab_text_pattern_joker(Reader& in, User& user);

/// The same, and then a character that no joker matches.
Question lab_text_pattern_joker_except(Reader& in, User& user);

/// Lines of tokens. The text is all that follows, since its empty lines count.
Question lab_token_pattern_text(Reader& in, User& user);
Question lab_token_patterns_text(Reader& in, User& user);

}  // namespace needlework
