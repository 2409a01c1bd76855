#include "judge/input.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <set>

#include "judge/text.hpp"

namespace judge {

namespace {

bool is_token(const Task& task, std::string_view token) {
    const auto all = [&](int (*test)(int)) {
        return std::all_of(token.begin(), token.end(),
                           [=](unsigned char c) { return test(c) != 0; });
    };
    if (task.symbols == Symbols::words) return token.size() <= 16 && all(std::isalpha);
    const std::string digits = normal_token(task, token);
    return all(std::isdigit) &&
           (digits.size() < 10 || (digits.size() == 10 && digits <= "4294967295"));
}

/// How many symbols a field has, or 0 if it is not allowed. Only a pattern is given its joker.
std::size_t symbols_in(const Task& task, const std::string& field, std::optional<char> joker) {
    const std::string jokers = joker && task.has(has_jokers) ? std::string(1, *joker) : "";
    if (!task.has_tokens()) {
        const bool has_letter = field.find_first_not_of(jokers) != std::string::npos;
        return has_letter && field.find_first_not_of(task.alphabet + jokers) == std::string::npos
                   ? field.size()
                   : 0;
    }
    const std::string lines = '\n' + field + '\n';
    if (lines.find(" \n") != std::string::npos || lines.find("\n ") != std::string::npos) return 0;
    if (joker && field.find('\n') != std::string::npos) return 0;
    const std::vector<std::string_view> tokens = split(field);
    const auto is_fine = [&](std::string_view token) {
        return token == jokers || is_token(task, token);
    };
    return std::all_of(tokens.begin(), tokens.end(), is_fine) ? tokens.size() : 0;
}

bool is_allowed_case(const Task& task, const Case& one, SilentCase silent) {
    const std::size_t text = symbols_in(task, one.text, std::nullopt);
    std::size_t total = 0;
    for (const std::string& pattern : one.patterns) {
        const std::size_t size = symbols_in(task, pattern, one.joker);
        if (size == 0 || size > task.pattern || (task.has(pattern_fits) && size > text))
            return false;
        if (task.has(has_jokers) && silent != SilentCase::jokers_alone &&
            pattern.find_first_not_of(std::string{one.joker, ' '}) == std::string::npos)
            return false;
        total += size;
    }
    if (silent != SilentCase::repeated_patterns &&
        without_repeats(task, one).patterns.size() < one.patterns.size())
        return false;
    if (task.shape == Shape::sized_strings && total != text) return false;
    return text >= (task.has(two_at_least) ? 2 : 1) && text <= task.text &&
           one.patterns.size() <= task.patterns && one.patterns.empty() == (task.patterns == 0) &&
           total <= std::max(task.total, task.pattern);
}

/// The lines of an answer about tokens, sorted. A line ends at a number without a comma.
std::vector<std::string> sorted_lines(std::string_view answer) {
    std::vector<std::string> lines(1);
    for (const std::string_view part : split(answer)) {
        lines.back().append(part) += ' ';
        if (part.back() != ',') lines.emplace_back();
    }
    std::sort(lines.begin(), lines.end());
    return lines;
}

/// Whether the answer is a number of right rotations, under the length, that turns S into T.
bool is_valid_shift(const Case& one, std::string_view answer) {
    const std::vector<std::string_view> parts = split(answer);
    if (parts.size() != 1) return false;
    const char* const end = parts[0].data() + parts[0].size();
    std::size_t shift = 0;
    const auto [stop, error] = std::from_chars(parts[0].data(), end, shift);
    if (error != std::errc() || stop != end || shift >= one.text.size()) return false;
    const std::size_t cut = one.text.size() - shift;
    return one.text.substr(cut) + one.text.substr(0, cut) == one.patterns[0];
}

/// An empty line stays empty, since it may end a list.
std::string with_end_blanks(const std::string& lines) {
    std::string result;
    for (const char c : lines) {
        if (c == '\n' && !result.empty() && result.back() != '\n') result += ' ';
        result += c;
    }
    return result;
}

}  // namespace

std::string render(const Task& task, const Input& input, SilentCase silent) {
    std::string bytes;
    for (const Case& one : input) {
        const std::string text = one.text + '\n';
        const std::string count = std::to_string(one.patterns.size()) + '\n';
        std::string patterns;
        for (const std::string& pattern : one.patterns) patterns.append(pattern) += '\n';
        switch (task.shape) {
        case Shape::pattern_text: bytes += patterns + text; break;
        case Shape::sized_strings:
            bytes += std::to_string(one.text.size()) + '\n' + text + patterns;
            break;
        case Shape::text_set: bytes += text + count + patterns; break;
        case Shape::set_text: bytes += count + patterns + text; break;
        case Shape::list_gap_text: bytes += patterns + '\n' + text; break;
        case Shape::text_joker: bytes += text + patterns + one.joker + '\n'; break;
        default: bytes += text + patterns;
        }
        if (task.has(has_exception)) bytes += {one.forbidden, '\n'};
    }
    if (silent == SilentCase::no_line_end) bytes.pop_back();
    return silent == SilentCase::end_blanks ? with_end_blanks(bytes) : bytes;
}

bool is_allowed(const Task& task, const Input& input, SilentCase silent) {
    const auto is_fine = [&](const Case& one) { return is_allowed_case(task, one, silent); };
    return !input.empty() && input.size() <= Task::most_cases &&
           std::all_of(input.begin(), input.end(), is_fine);
}

Case without_repeats(const Task& task, Case one) {
    if (task.has(has_repeats) || one.patterns.size() < 2) return one;
    std::set<std::string> listed;
    std::vector<std::string> kept;
    for (const std::string& pattern : one.patterns) {
        std::string normal = task.has_tokens() ? "" : pattern;
        if (task.has_tokens()) {
            for (const std::string_view token : split(pattern))
                normal.append(normal_token(task, token)) += ' ';
        }
        if (listed.insert(normal).second) kept.push_back(pattern);
    }
    one.patterns = kept;
    return one;
}

std::size_t symbol_count(const Task& task, const std::string& field) {
    return task.has_tokens() ? split(field).size() : field.size();
}

std::string normal_token(const Task& task, std::string_view token) {
    if (task.symbols == Symbols::numbers)
        token.remove_prefix(std::min(token.find_first_not_of('0'), token.size()));
    return in_small_letters(std::string(token));
}

std::vector<std::string_view> split(std::string_view text) {
    const auto is_space = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
    std::vector<std::string_view> parts;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::size_t begin = at;
        while (at < text.size() && !is_space(text[at])) ++at;
        if (at > begin) parts.push_back(text.substr(begin, at - begin));
    }
    return parts;
}

bool is_right(const Task& task, const Input& input, std::string_view expected,
              std::string_view actual) {
    if (expected == actual) return true;
    if (task.shape == Shape::sized_strings && is_valid_shift(input[0], actual)) return true;
    if (!task.has_tokens()) return split(expected) == split(actual);
    return sorted_lines(expected) == sorted_lines(actual);
}

}  // namespace judge
