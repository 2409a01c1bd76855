#include "formats/table.hpp"

#include "formats/judge_layouts.hpp"
#include "formats/lab_layouts.hpp"

namespace needlework {

namespace {

// clang-format off
constexpr Format formats[] = {
    {"leti", in_kmp | in_z | in_bm, Rules::lab, lab_pattern_text, starts_with_commas,
     Task::one_pattern, takes_all,
     "LETI lab: find every occurrence of a pattern",
     "the pattern on one line, then the text",
     "0-based starts joined by commas, or -1"},
    {"mai", in_kmp | in_z | in_bm, Rules::lab, lab_text_pattern, starts_on_lines,
     Task::one_pattern, takes_all,
     "MAI lab and Aizu ALDS1_14_B: find every occurrence",
     "the text, then the pattern, a line each",
     "0-based starts, one per line"},
    {"cses-1753", in_kmp | in_z | in_bm, Rules::judge, judge_text_pattern, match_count,
     Task::one_pattern, takes_patterns | takes_count,
     "CSES 1753: count the occurrences of a pattern",
     "the text, then the pattern, a line each",
     "the number of occurrences"},
    {"acmp-202", in_kmp | in_z | in_bm, Rules::judge, judge_text_pattern, starts_with_spaces,
     Task::one_pattern, takes_all,
     "acmp 202: find every occurrence of a pattern",
     "the text, then the pattern, a line each",
     "0-based starts on one line, spaces between"},
    {"boj-1786", in_kmp | in_z | in_bm, Rules::judge, judge_text_pattern, count_then_starts,
     Task::one_pattern, takes_all,
     "Baekjoon 1786: count and list the occurrences",
     "the text, then the pattern, a line each",
     "the count, then a line of 1-based starts, spaces between"},
    {"kattis-stringmatching", in_kmp | in_z | in_bm, Rules::judge, judge_pairs, starts_with_spaces,
     Task::one_pattern, takes_none,
     "Kattis: find a pattern, in many cases",
     "a pattern line and a text line, again and again to the end",
     "for each pair, a line of 0-based starts, spaces between"},
    {"luogu-p3375", in_kmp, Rules::judge, judge_text_pattern, starts_then_prefix_function,
     Task::one_pattern, takes_all,
     "Luogu P3375: occurrences and the prefix function",
     "the text, then the pattern, a line each",
     "1-based starts, one per line, then a line with the prefix function"},
    {"cses-1732", in_kmp, Rules::judge, judge_string, border_lengths,
     Task::table_only, takes_none,
     "CSES 1732: the borders of a string",
     "a string on one line",
     "its proper border lengths, ascending, on one line"},
    {"cses-1733", in_z, Rules::judge, judge_string, period_lengths,
     Task::table_only, takes_none,
     "CSES 1733: the periods of a string",
     "a string on one line",
     "its period lengths up to its own, ascending, on one line"},
    {"yosupo-zalgorithm", in_z, Rules::judge, judge_string, z_values,
     Task::table_only, takes_none,
     "Library Checker: the Z array of a string",
     "a string on one line",
     "its Z array on one line, with z[0] its length"},
    {"leti", in_shift, Rules::lab, lab_two_strings, smallest_shift,
     Task::shift, takes_none,
     "LETI lab: is B a cyclic shift of A?",
     "string A, then string B, a line each",
     "the smallest index at which B starts in A, read cyclically, or -1"},
    {"timus-1423", in_shift, Rules::judge, judge_sized_strings, smallest_shift,
     Task::shift, takes_none,
     "Timus 1423: rotate S into T",
     "the length N, then S, then T, a line each",
     "the fewest right rotations that turn S into T, or -1"},
    {"spbu", in_aho, Rules::lab, lab_text_patterns, positions_and_patterns,
     Task::distinct_patterns, takes_all,
     "SPbU lab: find every occurrence of many patterns",
     "the text on one line, then one pattern per line to the end",
     "POSITION PATTERN per line, 1-based, by position and input order"},
    {"leti", in_aho, Rules::lab, lab_text_counted_patterns, positions_and_numbers,
     Task::numbered_patterns, takes_all,
     "LETI lab: find numbered patterns",
     "the text, then n, then n patterns, a line each",
     "POSITION NUMBER per line, both 1-based, sorted by both"},
    {"leti-joker", in_aho, Rules::lab, lab_text_pattern_joker, ordinals_on_lines,
     Task::jokers, takes_count | takes_first,
     "LETI lab: find a pattern with jokers",
     "the text, the pattern and the joker character, a line each",
     "1-based starts, one per line"},
    {"cses-2102", in_aho, Rules::judge, judge_text_patterns, presence_of_each,
     Task::numbered_patterns, takes_patterns | takes_count,
     "CSES 2102: does each pattern occur?",
     "the text, then k, then k patterns, a line each",
     "for each pattern, a line with YES or NO"},
    {"cses-2103", in_aho, Rules::judge, judge_text_patterns, count_of_each,
     Task::numbered_patterns, takes_patterns | takes_count,
     "CSES 2103: how often does each pattern occur?",
     "the text, then k, then k patterns, a line each",
     "for each pattern, a line with its count"},
    {"cses-2104", in_aho, Rules::judge, judge_text_patterns, first_of_each,
     Task::numbered_patterns, takes_patterns | takes_count,
     "CSES 2104: where does each pattern first occur?",
     "the text, then k, then k patterns, a line each",
     "for each pattern, a line with its first 1-based position, or -1"},
    {"kattis-stringmultimatching", in_aho, Rules::judge, judge_pattern_set_cases, starts_of_each,
     Task::numbered_patterns, takes_none,
     "Kattis: find many patterns, in many cases",
     "n, then n patterns, then the text, a line each, again to the end",
     "for each pattern, a line of 0-based starts, spaces between"},
};
// clang-format on

}  // namespace

std::vector<Format> formats_of(ToolBits tool) {
    std::vector<Format> result;
    for (const Format& format : formats) {
        if ((format.tools & tool) != 0) result.push_back(format);
    }
    return result;
}

}  // namespace needlework
