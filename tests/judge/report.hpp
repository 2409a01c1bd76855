// What the judge prints. Whatever a program wrote is shown as text, never sent to the terminal raw.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "judge/tasks.hpp"

namespace judge {

/// A heading with the size, and the first lines, or the last, indented and cut short.
std::string excerpt(const std::string& heading, std::string_view bytes, bool from_end = false);

/// Where two answers first differ, if that may lie beyond their excerpts.
std::string first_difference(std::string_view expected, std::string_view actual);

std::string task_list(const std::vector<Named>& tasks);

/// Replaces the progress line, if standard error is a terminal.
void show_progress(const std::string& line);

}  // namespace judge
