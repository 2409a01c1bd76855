#include "formats/lab_fields.hpp"

namespace needlework {

bool seek_field(Reader& in, User& user, string_view name) {
    while (true) {
        user.expect(name);
        skip_marks(in);
        if (in.offset() == 0 && !in.fill(1)) throw Failure(input_is_empty);  // at the first prompt
        if (!in.fill(1)) return false;
        if (in.window().front() != '\n') return true;
        in.line(held_limit);
    }
}

string_view field(Reader& in, User& user, string_view name, Limit limit) {
    return seek_field(in, user, name) ? held_line(in, limit).value_or("") : "";
}

Text text_field(Reader& in, User& user, EndBlanks blanks) {
    if (seek_field(in, user, "text")) return text_line(in, user, blanks);
    user.tell(Guess::no_text);
    return {in, string_view("")};
}

string_view trimmed_pattern(string_view line, const Source& source, User& user) {
    const string_view pattern = without_end_blanks(line, source);
    if (pattern.empty() || pattern.size() == line.size()) return line;
    user.tell(Guess::blanks_after_pattern);
    return pattern;
}

std::optional<string_view> listed_pattern(Reader& in, User& user, string_view name) {
    while (true) {
        user.expect(name);
        skip_marks(in);
        const auto line = in.line(pattern_limit);
        if (!line || (line->empty() && user.is_typing())) return std::nullopt;
        if (without_end_blanks(*line, in.source()).empty()) continue;
        in.hold();
        return trimmed_pattern(*line, in.source(), user);
    }
}

std::vector<string_view> pattern_list(Reader& in, User& user) {
    PatternSet set;
    while (const auto pattern = listed_pattern(in, user, "pattern (empty line to finish)")) {
        set.add(*pattern);
    }
    return set.take();
}

std::optional<std::array<string_view, 2>> exactly_two_words(string_view line,
                                                            const Source& source) {
    std::array<string_view, 2> words;
    for (string_view& word : words) {
        line = without_leading_blanks(line, source);
        size_t size = 0;
        while (size < line.size() && leading_blank(line.substr(size), source) == 0) ++size;
        if (size == 0) return std::nullopt;
        word = line.substr(0, size);
        line.remove_prefix(size);
    }
    if (!without_leading_blanks(line, source).empty()) return std::nullopt;
    return words;
}

Text::Doubt doubt_final_blank_lines(const Source& source, bool pattern_is_blank) {
    return [&source, pattern_is_blank, doubtful = size_t{0}](string_view fresh) mutable {
        string_view solid = fresh;
        for (size_t size = 0; size != solid.size();) {
            size = solid.size();
            while (!solid.empty() && (solid.back() == '\n' || solid.back() == ' '))
                solid.remove_suffix(1);
            solid = without_end_blanks(solid, source);
        }
        const size_t line_end = std::min(fresh.find('\n', solid.size()), fresh.size());
        doubtful =
            solid.empty() && doubtful > 0 ? doubtful + fresh.size() : fresh.size() - line_end;
        if (!pattern_is_blank && doubtful > block_size) doubtful = 0;
        if (doubtful > held_limit.bytes) throw Failure(held_limit.exceeded);
        return doubtful;
    };
}

}  // namespace needlework
