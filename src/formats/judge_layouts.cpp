#include "formats/judge_layouts.hpp"

#include "formats/fields.hpp"

namespace needlework {

namespace {

/// An empty last field cannot be told from a missing one if the last line end is missing.
string_view last_field(Reader& in, User& user, Limit limit, Guess if_missing) {
    const auto line = held_line(in, limit);
    if (!line) user.tell(if_missing);
    return line.value_or("");
}

std::vector<string_view> judge_patterns(Reader& in) {
    return counted_patterns(in, in.line(pattern_limit),
                            [&] { return held_line(in, pattern_limit); });
}

}  // namespace

Question judge_text_pattern(Reader& in, User& user) {
    Question question{text_line(in), {last_field(in, user, pattern_limit, Guess::no_pattern)}};
    expect_end(in, user, "the text and the pattern");
    return question;
}

Question judge_pattern_text(Reader& in, User& user) {
    const string_view pattern = held_line(in, pattern_limit).value_or("");
    Question question{{in, last_field(in, user, held_limit, Guess::no_text)}, {pattern}};
    expect_end(in, user, "the pattern and the text");
    return question;
}

Question judge_pairs(Reader& in, User& user) {
    const string_view pattern = held_line(in, pattern_limit).value_or("");
    Question question{{in, last_field(in, user, held_limit, Guess::no_text)}, {pattern}};
    // One empty line at the very end is no pair.
    const auto is = [&](string_view rest) { return in.window() == rest; };
    question.is_last = !in.fill(3) && (is("") || is("\n") || is("\r") || is("\r\n"));
    return question;
}

Question judge_string(Reader& in, User& user) {
    Question question{{in, string_view("")}, {held_line(in, held_limit).value_or("")}};
    expect_end(in, user, "the string");
    return question;
}

Question judge_sized_strings(Reader& in, User& user) {
    const uint64_t size = parse_count(in, in.line(pattern_limit), "the length of the strings");
    const auto sized_line = [&] {
        const uint64_t number = in.lines() + 1;
        const string_view line = held_line(in, held_limit).value_or("");
        if (line.size() == size) return line;
        throw line_failure(number, "expected a string of " + std::to_string(size) + " bytes, not " +
                                       std::to_string(line.size()));
    };
    const string_view s = sized_line();
    const string_view t = sized_line();
    expect_end(in, user, "the two strings");
    return {{in, t}, {s}};
}

Question judge_text_patterns(Reader& in, User& user) {
    Question question{text_line(in), judge_patterns(in)};
    expect_end_of_list(in, user, question);
    return question;
}

Question judge_pattern_set_cases(Reader& in, User& /*user*/) {
    std::vector<string_view> patterns = judge_patterns(in);
    const auto text = held_line(in, held_limit);
    if (!text) throw line_failure(in.lines() + 1, "expected the text, but the input ends");
    return {{in, *text}, std::move(patterns), only_blank_lines_left(in)};
}

}  // namespace needlework
