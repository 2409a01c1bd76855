// The formats, and which tool has which.
#pragma once

#include <string_view>
#include <vector>

#include "formats/question.hpp"

namespace needlework {

/// A bit for each tool.
enum ToolBits : unsigned { in_kmp = 1, in_z = 2, in_bm = 4, in_shift = 8, in_aho = 16 };

/// A bit for each option that only some formats give a meaning to.
enum OptionBits : unsigned {
    takes_none = 0,
    takes_patterns = 1,  // -e and -f
    takes_count = 2,
    takes_first = 4,
    takes_all = 7
};

/// What the algorithm has to do for a format.
enum class Task { one_pattern, table_only, shift, distinct_patterns, numbered_patterns, jokers };

struct Format {
    string_view name;
    unsigned tools;
    Rules rules;
    Layout layout;
    Answer answer;
    Task task;
    unsigned options;
    string_view title, input, output;
};

std::vector<Format> formats_of(ToolBits tool);

/// Prints only how many matches the task has.
Answer count_answer(Task task);

}  // namespace needlework
