// What the judge prints. Whatever a program wrote is shown as text, never sent to the terminal raw.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "judge/tasks.hpp"

namespace judge {

/// Keeps the first or the last `most` bytes of a line. Only ASCII that prints, and Latin, Greek and
/// Cyrillic letters in UTF-8, stay as they are.
std::string escaped(std::string_view line, std::size_t most, bool from_end = false);

/// The parts between line ends, up to `most` of them.
std::vector<std::string_view> lines_of(std::string_view text, std::size_t most = std::string::npos);

/// Up to `most` lines, or else the first and the last of them with "..." between.
std::vector<std::string_view> end_lines(std::string_view text, std::size_t most);

/// A line in about `most` bytes, or else its beginning and its end with "..." between.
std::string abridged(std::string_view line, std::size_t most);

/// A program's output, in UTF-8 if it has words in CP1251, as a source from Windows prints.
std::string readable(std::string_view output);

enum class Excerpt {
    input,    // its beginning and end, in which a blank at a line's end and a missing line end show
    answer,   // its beginning and end
    output,   // the same, made readable
    message,  // its first lines, more and longer ones
    log       // its last lines
};

/// A heading, and some of the lines, indented and cut short.
std::string excerpt(const std::string& heading, std::string_view bytes, Excerpt kind);

/// Where two answers first differ, if that may lie beyond their excerpts.
std::string first_difference(std::string_view expected, std::string_view actual);

std::string task_list(const std::vector<Named>& tasks);

/// Replaces the progress line, if standard error is a terminal.
void show_progress(const std::string& line);

}  // namespace judge
