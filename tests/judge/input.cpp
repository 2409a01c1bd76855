#include "judge/input.hpp"

#include <algorithm>
#include <cctype>

namespace judge {

namespace {

bool is_token(const Task& task, std::string_view token) {
    const auto all = [&](int (*test)(int)) {
        return std::all_of(token.begin(), token.end(),
                           [=](unsigned char c) { return test(c) != 0; });
    };
    if (task.symbols == Symbols::words) return token.size() <= 16 && all(std::isalpha);
    token.remove_prefix(std::min(token.find_first_not_of('0'), token.size()));
    return all(std::isdigit) &&
           (token.size() < 10 || (token.size() == 10 && token <= "4294967295"));
}

/// How many symbols a field has, or 0 if it is not allowed. Only a pattern is given its joker.
std::size_t symbols_in(const Task& task, const std::string& field, std::optional<char> joker) {
    const std::string jokers = joker && task.has(has_jokers) ? std::string(1, *joker) : "";
    if (task.symbols == Symbols::letters) {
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

bool is_allowed_case(const Task& task, const Case& one) {
    const std::size_t text = symbols_in(task, one.text, std::nullopt);
    std::size_t total = 0;
    for (const std::string& pattern : one.patterns) {
        const std::size_t size = symbols_in(task, pattern, one.joker);
        if (size == 0 || size > task.pattern || (task.has(pattern_fits) && size > text))
            return false;
        total += size;
    }
    if (task.shape == Shape::sized_strings && total != text) return false;
    return text > 0 && text <= task.text && one.patterns.size() <= task.patterns &&
           one.patterns.empty() == (task.patterns == 0) &&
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

}  // namespace

std::string render(const Task& task, const Input& input) {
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
    return bytes;
}

bool is_allowed(const Task& task, const Input& input) {
    return !input.empty() && std::all_of(input.begin(), input.end(), [&](const Case& one) {
        return is_allowed_case(task, one);
    });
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

bool is_right(const Task& task, std::string_view expected, std::string_view actual) {
    if (expected == actual) return true;
    if (task.symbols == Symbols::letters) return split(expected) == split(actual);
    return sorted_lines(expected) == sorted_lines(actual);
}

}  // namespace judge
