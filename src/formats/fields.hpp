// What lab and judge layouts both read: held lines, counts, and the end of the input.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "formats/question.hpp"
#include "io/utf8.hpp"

namespace needlework {

constexpr Limit pattern_limit{size_t{64} << 20, "the pattern is over the limit of 64 MiB"};

/// The size of the blank that `text` begins with, or 0. Blanks are the space, the tab and, in
/// Unicode input, the no-break space.
size_t leading_blank(string_view text, const Source& source);

string_view without_leading_blanks(string_view text, const Source& source);

inline string_view without_end_blanks(string_view text, const Source& source) {
    while (!text.empty()) {
        if (text.back() == ' ' || text.back() == '\t') {
            text.remove_suffix(1);
        } else if (text.size() > 1 && text.back() == no_break_space[1] &&
                   text[text.size() - 2] == no_break_space[0] && source.multibyte()) {
            text.remove_suffix(2);
        } else {
            break;
        }
    }
    return text;
}

/// Whether the input ends within a block, with only blank lines before that. Consumes nothing.
bool only_blank_lines_left(Reader& in);

/// Fails unless only blank lines follow `what`.
void expect_end(Reader& in, User& user, const std::string& what);

/// Passes the byte-order marks that a joined file leaves at the start of a line: those of decoded
/// text, or with `in_bytes` those of any.
void skip_marks(Reader& in, bool in_bytes = false);

std::optional<string_view> held_line(Reader& in, Limit limit);

/// For a line of a task whose alphabet has no blank.
string_view solid_line(string_view line, const Source& source, User& user);

enum class EndBlanks { kept, dropped };

/// A line of text that comes before its patterns. A long one is read twice if it can be, which is
/// faster than finding memory for it.
Text text_line(Reader& in, User& user, EndBlanks blanks);

/// The number on `line`, which was just taken or is missing.
uint64_t parse_count(Reader& in, std::optional<string_view> line, const std::string& what);

/// A set of patterns within its limit. Until it is taken, most need only two bytes each, so that a
/// flood of short lines reaches the limit soon.
class PatternSet {
public:
    void add(string_view pattern) {
        bytes_ += std::max<size_t>(pattern.size(), 2);  // in a file, none takes less
        if (bytes_ > pattern_limit.bytes)
            throw Failure("the patterns are over the limit of 64 MiB");
        const auto begin = reinterpret_cast<std::uintptr_t>(pattern.data());
        const std::uintptr_t gap = begin - std::exchange(end_, begin + pattern.size());
        if (gap < too_far && pattern.size() < too_far) {
            steps_.push_back(
                {static_cast<std::uint8_t>(gap), static_cast<std::uint8_t>(pattern.size())});
        } else {
            steps_.push_back({too_far, too_far});
            far_ones_.push_back(pattern);
        }
    }

    std::vector<string_view> take() const;

private:
    static constexpr std::uint8_t too_far = 255;

    /// From the end of the pattern before.
    struct Step {
        std::uint8_t gap, size;
    };

    std::vector<Step> steps_;
    std::vector<string_view> far_ones_;
    std::uintptr_t end_ = 0;
    size_t bytes_ = 0;
};

/// As many patterns from `next` as the line just taken announces.
std::vector<string_view> counted_patterns(Reader& in, std::optional<string_view> line,
                                          const std::function<std::optional<string_view>()>& next);

/// Fails unless only blank lines follow a counted list.
void expect_end_of_list(Reader& in, User& user, const Question& question);

}  // namespace needlework
