#include "judge/problem/test_case.hpp"

#include <algorithm>

#include "judge/support/text.hpp"

namespace judge {

namespace {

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

Problem widened(Problem problem, SilentCase silent) {
    if (silent == SilentCase::punctuation) problem.alphabet += punctuation_marks;
    if (silent == SilentCase::spaces) problem.alphabet += ' ';
    if (silent != SilentCase::long_pattern) return problem;
    const std::size_t whole_input = problem.text + problem.pattern;
    problem.pattern = problem.has(own_pattern_limit) ? 1'000'000 : 70'000;
    if (problem.has(own_pattern_limit)) problem.text = whole_input - problem.pattern;
    return problem;
}

std::string render(const Problem& problem, const TestCase& test, SilentCase silent) {
    std::string bytes;
    for (const Instance& one : test) {
        const std::string text = one.text + '\n';
        const std::string count = std::to_string(one.patterns.size()) + '\n';
        std::string patterns;
        for (const std::string& pattern : one.patterns) patterns.append(pattern) += '\n';
        switch (problem.shape) {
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
        if (problem.has(has_exception)) bytes += {one.forbidden, '\n'};
    }
    if (silent == SilentCase::no_line_end) bytes.pop_back();
    if (silent == SilentCase::crlf) return replaced(bytes, "\n", "\r\n");
    return silent == SilentCase::end_blanks ? with_end_blanks(bytes) : bytes;
}

TestCase parsed(const Problem& problem, std::string_view input) {
    std::vector<std::string_view> words = split(input);
    words.resize(std::max<std::size_t>(words.size(), 3));
    return {{std::string(words[problem.shape == Shape::sized_strings ? 1 : 0]),
             {words.begin() + 2, words.end()}}};
}

Sizes sizes_of(const Problem& problem, const Instance& one) {
    Sizes sizes{symbol_count(problem, one.text), 0};
    for (const std::string& pattern : one.patterns)
        sizes.patterns += symbol_count(problem, pattern);
    return sizes;
}

std::size_t symbol_count(const Problem& problem, const std::string& field) {
    return problem.has_tokens() ? split(field).size() : field.size();
}

}  // namespace judge
