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

std::string render(const Task& task, const Input& input);

/// Whether the statement allows it.
bool is_allowed(const Task& task, const Input& input);

/// The parts of a text between any white space.
std::vector<std::string_view> split(std::string_view text);

/// Compares as a judge does: blind to white space and, for tokens, to the order of the lines.
bool is_right(const Task& task, std::string_view expected, std::string_view actual);

}  // namespace judge
