// An input as its fields, which can be cut down and still be put together right.
#pragma once

#include <string>
#include <vector>

#include "judge/tasks.hpp"

namespace judge {

struct Case {
    std::string text;
    std::vector<std::string> patterns;
    char joker = '?', forbidden = 0;
};

/// One case, unless the task has_cases.
using Input = std::vector<Case>;

/// What a statement neither allows nor forbids. A failure there is only a warning.
enum class SilentCase {
    none,
    repeated_patterns,
    jokers_alone,
    no_line_end,
    end_blanks,
    large_size
};

/// Two of the silent cases are ways to lay the fields out.
std::string render(const Task& task, const Input& input, SilentCase silent = SilentCase::none);

/// Whether the statement clearly allows it, but for that one case.
bool is_allowed(const Task& task, const Input& input, SilentCase silent = SilentCase::none);

/// Keeps the first of the patterns that are equal, if the statement is silent on repeats.
Case without_repeats(const Task& task, Case one);

/// How many letters or tokens a field has.
std::size_t symbol_count(const Task& task, const std::string& field);

/// A word in small letters, or a number without its leading zeros.
std::string normal_token(const Task& task, std::string_view token);

/// The parts of a text between any white space.
std::vector<std::string_view> split(std::string_view text);

/// Checks as a judge does: blind to white space and, for tokens, to the order of the lines. Timus
/// takes any shift that is right.
bool is_right(const Task& task, const Input& input, std::string_view expected,
              std::string_view actual);

}  // namespace judge
