// The layouts of the judge formats. Each line is a field, empty or not.
#pragma once

#include "formats/question.hpp"

namespace needlework {

Question judge_text_pattern(Reader& in, User& user);
Question judge_text_pattern_with_blanks(Reader& in, User& user);
Question judge_pattern_text(Reader& in, User& user);
Question judge_pairs(Reader& in, User& user);

/// The string is the pattern, and there is no text.
Question judge_string(Reader& in, User& user);

/// N, S and T. Turning S right into T is turning T left into S, so T is the text.
Question judge_sized_strings(Reader& in, User& user);

Question judge_text_patterns(Reader& in, User& user);
Question judge_pattern_set_cases(Reader& in, User& /*user*/);

}  // namespace needlework
