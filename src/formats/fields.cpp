#include "formats/fields.hpp"

#include <algorithm>
#include <charconv>

namespace needlework {

namespace {

/// `text` from its first character that is neither a blank nor part of a line end.
string_view after_blank_lines(string_view text, const Source& source) {
    while (true) {
        text = without_leading_blanks(text, source);
        if (text.empty() || (text.front() != '\n' && text.front() != '\r')) return text;
        text.remove_prefix(1);
    }
}

}  // namespace

size_t leading_blank(string_view text, const Source& source) {
    if (!text.empty() && (text.front() == ' ' || text.front() == '\t')) return 1;
    return text.substr(0, 2) == no_break_space && source.multibyte() ? 2 : 0;
}

string_view without_leading_blanks(string_view text, const Source& source) {
    while (const size_t size = leading_blank(text, source)) text.remove_prefix(size);
    return text;
}

bool only_blank_lines_left(Reader& in) {
    for (size_t seen = 0; seen <= block_size;) {
        if (!after_blank_lines(in.window().substr(seen), in.source()).empty()) return false;
        seen = in.window().size();
        if (seen <= block_size && !in.extend()) return true;
    }
    return false;
}

void expect_end(Reader& in, User& user, const std::string& what) {
    uint64_t line = in.lines() + 1;
    while (!user.is_typing() && in.fill(1)) {
        const string_view rest = after_blank_lines(in.window(), in.source());
        const string_view blank = in.window().substr(0, in.window().size() - rest.size());
        line += static_cast<uint64_t>(std::count(blank.begin(), blank.end(), '\n'));
        if (!rest.empty()) {
            throw line_failure(line, "expected the end of the input after " + what,
                               rest.substr(0, rest.find('\n')));
        }
        in.drop(blank.size());
    }
}

std::optional<string_view> held_line(Reader& in, Limit limit) {
    const auto line = in.line(limit);
    if (line) in.hold();
    return line;
}

void skip_marks(Reader& in, bool in_bytes) {
    while (in.fill(1) && in.window().front() == byte_order_mark.front() &&
           (in_bytes || in.source().multibyte()) && in.fill(3) &&
           in.window().substr(0, 3) == byte_order_mark) {
        in.drop(3);
    }
}

string_view solid_line(string_view line, const Source& source, User& user) {
    const string_view solid = without_end_blanks(line, source);
    if (solid.size() < line.size()) user.tell(Guess::blanks_after_line);
    return solid;
}

Text text_line(Reader& in, User& user, EndBlanks blanks) {
    const bool is_long = in.source().can_rewind() && in.fill(block_size) &&
                         in.window().find('\n') == string_view::npos;
    if (!is_long) {
        const string_view line = held_line(in, held_limit).value_or("");
        return {in, blanks == EndBlanks::kept ? line : solid_line(line, in.source(), user)};
    }
    const uint64_t begin = in.offset();
    uint64_t end = begin;
    uint64_t solid_end = begin;
    // Returns how much of the part need not be kept.
    const auto pass = [&](string_view part, uint64_t part_begin, bool last) {
        const size_t solid = without_end_blanks(part, in.source()).size();
        if (solid > 0) solid_end = part_begin + solid;
        end = part_begin + part.size();
        return user.scout == nullptr ? part.size() : user.scout->scan(part, last, in.source());
    };
    while (in.window().find('\n', static_cast<size_t>(end - in.offset())) == string_view::npos) {
        const string_view window = in.window();
        in.drop(pass(window.substr(0, window.size() - (window.back() == '\r' ? 1 : 0)), in.offset(),
                     false));
        if (!in.extend()) break;
    }
    const uint64_t rest_begin = in.offset();
    pass(in.line(held_limit).value_or(""), rest_begin, true);
    if (blanks == EndBlanks::dropped && solid_end < end) user.tell(Guess::blanks_after_line);
    return {in, begin, (blanks == EndBlanks::kept ? end : solid_end) - begin};
}

uint64_t parse_count(Reader& in, std::optional<string_view> line, const std::string& what) {
    if (!line) throw line_failure(in.lines() + 1, "expected " + what + ", but the input ends");
    const auto digits = without_end_blanks(without_leading_blanks(*line, in.source()), in.source());
    uint64_t count = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), count);
    if (error != std::errc() || end != digits.data() + digits.size()) {
        throw line_failure(in.lines(), "expected " + what, *line);
    }
    return count;
}

std::vector<string_view> PatternSet::take() const {
    std::vector<string_view> patterns;
    patterns.reserve(steps_.size());
    const char* end = nullptr;
    auto far_one = far_ones_.begin();
    for (const Step step : steps_) {
        patterns.push_back(step.size == too_far ? *far_one++
                                                : string_view(end + step.gap, step.size));
        end = patterns.back().data() + patterns.back().size();
    }
    return patterns;
}

std::vector<string_view> counted_patterns(Reader& in, std::optional<string_view> line,
                                          const std::function<std::optional<string_view>()>& next) {
    const uint64_t count = parse_count(in, line, "the number of patterns");
    PatternSet set;
    for (uint64_t i = 0; i < count; ++i) {
        const std::optional<string_view> pattern = next();
        if (!pattern) {
            throw line_failure(in.lines() + 1, "expected pattern " + std::to_string(i + 1) +
                                                   " of " + std::to_string(count) +
                                                   ", but the input ends");
        }
        set.add(*pattern);
    }
    return set.take();
}

void expect_end_of_list(Reader& in, User& user, const Question& question) {
    const size_t count = question.patterns.size();
    expect_end(in, user, std::to_string(count) + (count == 1 ? " pattern" : " patterns"));
}

}  // namespace needlework
