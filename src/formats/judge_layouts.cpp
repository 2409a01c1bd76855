#include "formats/judge_layouts.hpp"

#include "formats/fields.hpp"
#include "io/utf8.hpp"

namespace needlework {

namespace {

class JudgeLines {
public:
    JudgeLines(Reader& in, User& user, EndBlanks blanks) : in_(in), user_(user), blanks_(blanks) {}

    std::optional<string_view> next(Limit limit) {
        skip_marks(in_, true);
        const auto line = held_line(in_, limit);
        return line && blanks_ == EndBlanks::dropped ? solid_line(*line, in_.source(), user_)
                                                     : line;
    }

    /// An empty last field cannot be told from a missing one if the last line end is missing.
    string_view last(Limit limit, Guess if_missing) {
        const auto line = next(limit);
        if (!line) user_.tell(if_missing);
        return line.value_or("");
    }

    Text text() {
        skip_marks(in_, true);
        return text_line(in_, user_, blanks_);
    }

    std::vector<string_view> patterns() {
        skip_marks(in_, true);
        return counted_patterns(in_, in_.line(pattern_limit), [&] { return next(pattern_limit); });
    }

    Question text_pattern() {
        Question question{text(), {last(pattern_limit, Guess::no_pattern)}};
        expect_end(in_, user_, "the text and the pattern");
        return question;
    }

    Question pattern_text() {
        const string_view pattern = next(pattern_limit).value_or("");
        return {{in_, last(held_limit, Guess::no_text)}, {pattern}};
    }

private:
    Reader& in_;
    User& user_;
    EndBlanks blanks_;
};

}  // namespace

Question judge_text_pattern(Reader& in, User& user) {
    return JudgeLines(in, user, EndBlanks::dropped).text_pattern();
}

Question judge_text_pattern_with_blanks(Reader& in, User& user) {
    return JudgeLines(in, user, EndBlanks::kept).text_pattern();
}

Question judge_pattern_text(Reader& in, User& user) {
    Question question = JudgeLines(in, user, EndBlanks::dropped).pattern_text();
    expect_end(in, user, "the pattern and the text");
    return question;
}

Question judge_pairs(Reader& in, User& user) {
    Question question = JudgeLines(in, user, EndBlanks::kept).pattern_text();
    // One empty line at the very end is no pair.
    const auto is = [&](string_view rest) { return in.window() == rest; };
    question.is_last = !in.fill(3) && (is("") || is("\n") || is("\r") || is("\r\n"));
    return question;
}

Question judge_string(Reader& in, User& user) {
    Question question{{in, string_view("")},
                      {JudgeLines(in, user, EndBlanks::dropped).next(held_limit).value_or("")}};
    expect_end(in, user, "the string");
    return question;
}

Question judge_sized_strings(Reader& in, User& user) {
    skip_marks(in, true);
    const uint64_t size = parse_count(in, in.line(pattern_limit), "the length of the strings");
    const Source& source = in.source();
    const auto sized_line = [&] {
        const uint64_t number = in.lines() + 1;
        string_view line = held_line(in, held_limit).value_or("");
        // The length tells a mark or an end blank from letters.
        if (source.characters(line) > size) line = solid_line(line, source, user);
        if (source.characters(line) > size && line.substr(0, 3) == byte_order_mark)
            line.remove_prefix(3);
        if (source.characters(line) == size) return line;
        throw line_failure(number, "expected a string of " + std::to_string(size) + " bytes, not " +
                                       std::to_string(source.characters(line)));
    };
    const string_view s = sized_line();
    const string_view t = sized_line();
    expect_end(in, user, "the two strings");
    return {{in, t}, {s}};
}

Question judge_text_patterns(Reader& in, User& user) {
    JudgeLines lines(in, user, EndBlanks::dropped);
    Question question{lines.text(), lines.patterns()};
    expect_end_of_list(in, user, question);
    return question;
}

Question judge_pattern_set_cases(Reader& in, User& user) {
    JudgeLines lines(in, user, EndBlanks::kept);
    std::vector<string_view> patterns = lines.patterns();
    const auto text = lines.next(held_limit);
    if (!text) throw line_failure(in.lines() + 1, "expected the text, but the input ends");
    return {{in, *text}, std::move(patterns), only_blank_lines_left(in)};
}

}  // namespace needlework
