// What is to be searched for, and how.
#pragma once

namespace needlework {

enum class Algorithm { kmp, z, boyer_moore, apostolico_giancarlo, aho_corasick };

enum class Task {
    one_pattern,
    table_only,
    shift,
    distinct_patterns,
    numbered_patterns,
    overlaps,  // numbered patterns, but only the matches that overlap another
    automaton_only,
    jokers
};

enum class Rules {
    lab,               // forgive what people type
    words,             // the same, but the symbols are words
    numbers,           // or numbers
    judge,             // take each line as a field, less its end blanks
    judge_with_blanks  // the same, but a blank is a letter
};

constexpr bool is_lab(Rules rules) { return rules <= Rules::numbers; }
constexpr bool has_tokens(Rules rules) { return rules == Rules::words || rules == Rules::numbers; }

struct SearchOptions {
    Task task = Task::one_pattern;
    Rules rules = Rules::lab;
    Algorithm algorithm = Algorithm::kmp;
    bool stop_after_first = false;
    bool no_overlap = false;
    bool ignore_case = false;
};

}  // namespace needlework
