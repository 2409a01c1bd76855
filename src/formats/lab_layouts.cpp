#include "formats/lab_layouts.hpp"

#include "formats/lab_fields.hpp"

namespace needlework {

namespace {

/// A line of one character, or an empty view at the end of the input.
string_view character_field(Reader& in, User& user, const std::string& name) {
    const string_view line =
        trimmed_pattern(field(in, user, name, pattern_limit), in.source(), user);
    if (in.source().characters(line) > 1)
        throw line_failure(in.lines(), "expected one " + name, line);
    return line;
}

Question text_pattern_joker(Reader& in, User& user) {
    Question question{text_field(in, user, EndBlanks::dropped), {""}};
    const string_view pattern = field(in, user, "pattern", pattern_limit);
    question.joker = character_field(in, user, "joker character");
    if (question.joker.empty()) {
        user.tell(pattern.empty() ? Guess::no_pattern : Guess::no_joker);
    } else {
        const bool joker_is_blank = leading_blank(question.joker, in.source()) > 0;
        question.patterns[0] =
            joker_is_blank ? pattern : trimmed_pattern(pattern, in.source(), user);
    }
    return question;
}

/// The first line that has a token.
std::optional<string_view> first_token_pattern(Reader& in, User& user, string_view name) {
    while (seek_field(in, user, name)) {
        const auto line = in.line(pattern_limit);
        if (without_end_blanks(*line, in.source()).empty()) continue;
        in.hold();
        return line;
    }
    return std::nullopt;
}

Question tokens_question(Reader& in, User& user, std::vector<string_view> patterns,
                         uint64_t first_line, bool has_pattern) {
    Question question{Text(in), std::move(patterns)};
    question.pattern_line = first_line;
    question.lines_before_text = in.lines();
    if (has_pattern) user.expect("text (Ctrl-D to finish)");
    if (!in.fill(1)) user.tell(has_pattern ? Guess::no_text : Guess::no_pattern);
    return question;
}

}  // namespace

Question lab_pattern_text(Reader& in, User& user) {
    const Source& source = in.source();
    const string_view line = field(in, user, "pattern", pattern_limit);
    const bool has_text = !line.empty() && seek_field(in, user, "text");
    if (!has_text || (!user.is_typing() && only_blank_lines_left(in))) {
        if (const auto words = exactly_two_words(line, source)) {
            user.tell(Guess::two_words);
            return {{in, (*words)[1]}, {(*words)[0]}};
        }
    }
    if (!has_text) {
        user.tell(line.empty() ? Guess::no_pattern : Guess::no_text);
        return {{in, string_view("")}, {line}};
    }
    const string_view pattern = trimmed_pattern(line, source, user);
    if (user.is_typing()) return {{in, held_line(in, held_limit).value_or("")}, {pattern}};
    const bool is_blank = without_end_blanks(pattern, source).empty();
    return {Text(in, doubt_final_blank_lines(source, is_blank)), {pattern}};
}

Question lab_text_pattern(Reader& in, User& user) {
    Text text = text_field(in, user);
    const string_view line = field(in, user, "pattern", pattern_limit);
    expect_end(in, user, "the text and the pattern");
    if (!line.empty()) return {std::move(text), {trimmed_pattern(line, in.source(), user)}};
    if (const auto words = exactly_two_words(text.whole(), in.source())) {
        user.tell(Guess::two_words);
        return {{in, (*words)[0]}, {(*words)[1]}};
    }
    user.tell(Guess::no_pattern);
    return {std::move(text), {line}};
}

Question lab_two_strings(Reader& in, User& user) {
    const string_view a = field(in, user, "string A", held_limit);
    const string_view b = field(in, user, "string B", held_limit);
    expect_end(in, user, "the two strings");
    const string_view solid_a = without_end_blanks(a, in.source());
    const string_view solid_b = without_end_blanks(b, in.source());
    if (const auto words = solid_b.empty() ? exactly_two_words(a, in.source()) : std::nullopt) {
        user.tell(Guess::two_words);
        return {{in, (*words)[0]}, {(*words)[1]}};
    }
    if (b.empty()) {
        user.tell(Guess::no_second_string);
    } else if (solid_a.size() + solid_b.size() < a.size() + b.size() && !cyclic_shift(a, b)) {
        user.tell(Guess::blanks_after_strings);
        return {{in, solid_a}, {solid_b}};
    }
    return {{in, a}, {b}};
}

Question lab_text_patterns(Reader& in, User& user) {
    Question question{text_field(in, user), pattern_list(in, user)};
    const auto& patterns = question.patterns;
    if (patterns.empty()) user.tell(Guess::no_pattern);
    if (patterns.size() > 1 && patterns[0] == std::to_string(patterns.size() - 1)) {
        user.tell(Guess::count_as_pattern);
    }
    return question;
}

Question lab_text_counted_patterns(Reader& in, User& user) {
    Question question{text_field(in, user), {}};
    const string_view count = field(in, user, "number of patterns", pattern_limit);
    if (without_end_blanks(count, in.source()).empty() &&
        (user.is_typing() || only_blank_lines_left(in))) {
        user.tell(Guess::no_pattern);
        return question;
    }
    question.patterns =
        counted_patterns(in, count, [&] { return listed_pattern(in, user, "pattern"); });
    expect_end_of_list(in, user, question);
    return question;
}

Question lab_text_pattern_joker(Reader& in, User& user) {
    Question question = text_pattern_joker(in, user);
    if (!question.joker.empty()) expect_end(in, user, "the joker");
    return question;
}

Question lab_text_pattern_joker_except(Reader& in, User& user) {
    Question question = text_pattern_joker(in, user);
    if (question.joker.empty()) return question;
    question.forbidden = character_field(in, user, "forbidden character");
    if (question.forbidden.empty()) {
        user.tell(Guess::no_forbidden);
        question.patterns[0] = "";
    }
    expect_end(in, user, "the forbidden character");
    return question;
}

Question lab_token_pattern_text(Reader& in, User& user) {
    const auto pattern = first_token_pattern(in, user, "pattern");
    return tokens_question(in, user, {pattern.value_or("")}, in.lines(), pattern.has_value());
}

Question lab_token_patterns_text(Reader& in, User& user) {
    constexpr string_view name = "pattern (empty line to finish)";
    std::optional<string_view> line = first_token_pattern(in, user, name);
    const uint64_t first_line = in.lines();
    const bool has_pattern = line.has_value();
    PatternSet set;
    while (line && !without_end_blanks(*line, in.source()).empty()) {
        set.add(*line);
        user.expect(name);
        skip_marks(in);
        line = held_line(in, pattern_limit);
    }
    if (has_pattern && !line) user.tell(Guess::no_empty_line);
    return tokens_question(in, user, set.take(), first_line, has_pattern);
}

}  // namespace needlework
