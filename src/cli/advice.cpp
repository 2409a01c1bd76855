#include "cli/advice.hpp"

#include <algorithm>

#include "explain/display.hpp"
#include "text/blanks.hpp"

namespace needlework {

namespace {

constexpr size_t fasta_sample = 4096;

/// A header line, and then a line of nucleotides or a long one of amino acids.
void advise_if_fasta(string_view text, Console& console) {
    constexpr size_t shortest_protein = 20;
    text = text.substr(0, fasta_sample);
    const size_t header_end = text.find('\n');
    if (text.substr(0, 1) != ">" || header_end == string_view::npos) return;
    string_view line = text.substr(header_end + 1);
    line = line.substr(0, line.find_first_of("\r\n"));
    const auto is_capital = [](char c) { return c >= 'A' && c <= 'Z'; };
    if ((line.empty() || line.find_first_not_of("ACGTUNacgtun") != string_view::npos) &&
        (line.size() < shortest_protein || !std::all_of(line.begin(), line.end(), is_capital))) {
        return;
    }
    console.note(
        "the input looks like FASTA, whose header and line ends count as text; drop them first, as "
        "with grep -v '^>' | tr -d '\\r\\n'");
}

/// Web pages and word processors put one where a space was typed, and it looks the same.
void advise_if_no_break_space(const ParsedInput& parsed, Console& console) {
    const string_view no_break = no_break_space(parsed.text->encoding());
    const auto has_one = [&](string_view pattern) {
        return pattern.find(no_break) != string_view::npos;
    };
    if (!no_break.empty() && !parsed.are_plain &&
        std::any_of(parsed.patterns.begin(), parsed.patterns.end(), has_one))
        console.note("a pattern has a no-break space, which does not match a plain space");
}

bool contains(string_view text, string_view part) {
    bool found = false;
    kmp_searcher(part)->scan(text, true, [&](auto& /*starts*/) { return !(found = true); });
    return found;
}

/// What reads the two fields the other way round.
const char* other_order(const Format& format) {
    if (format.tools == in_aho) return "the text comes first, unless the pattern follows -e";
    if (format.parse == parse_pattern_text) {
        return "--format mai reads the text first";
    }
    return "--format leti and --format mai-pattern-first read the pattern first";
}

}  // namespace

void advise_on_input(LineReader& lines, Console& console) {
    if (lines.peek(1) == ">") advise_if_fasta(lines.peek(fasta_sample), console);
}

void advise_on_fields(ParsedInput& parsed, const Options& options, Console& console) {
    const Format& format = options.format;
    const bool is_given = !options.patterns.empty();
    const bool has_two_fields = !is_given && parsed.patterns.size() == 1 &&
                                (format.options & takes_count) != 0 && !has_tokens(format.rules);
    if (!is_given && format.rules == Rules::lab && format.task != Task::shift)
        advise_if_no_break_space(parsed, console);
    if (!needs_text(options) || (!is_given && !has_two_fields)) return;
    Text& text = *parsed.text;
    const auto is_short = [&](size_t size) { return !text.ended() && text.window().size() < size; };
    // No match can be missed while the text is shorter than the pattern.
    while (is_short(has_two_fields ? parsed.patterns[0].size() : 1)) text.extend();
    while (text.window().substr(0, 1) == ">" && is_short(fasta_sample) && !text.is_idle())
        text.extend();
    advise_if_fasta(text.window(), console);
    if (!has_two_fields) return;

    const string_view pattern = parsed.patterns[0];
    // A line with a joker in it is no text.
    const bool may_be_text =
        parsed.joker.empty() || pattern.find(parsed.joker) == string_view::npos;
    if (may_be_text && text.window().size() < pattern.size() &&
        contains(pattern, trim_end_blanks(text.window(), text.encoding()))) {
        console.note(
            joined("the pattern is longer than the text and contains it; if the two are swapped, ",
                   other_order(format)));
    }
}

}  // namespace needlework
