#include "report/sections.hpp"

#include <sys/utsname.h>

#include <thread>

#include "judge/display.hpp"
#include "judge/settings.hpp"
#include "report/examples.hpp"
#include "report/markup.hpp"

namespace report {

namespace {

using judge::escaped;
using std::size_t;
using std::string;

string row(const std::vector<string>& cells) {
    string line = "|";
    for (const string& cell : cells) line += " " + cell + " |";
    return line + "\n";
}

string header(const std::vector<string>& cells, const string& alignment) {
    return row(cells) + row(std::vector<string>(cells.size(), alignment));
}

/// The first lines of an input or an output, for one cell.
string lines_cell(std::string_view bytes) {
    constexpr size_t most_lines = 12, most_columns = 60;
    if (judge::split(bytes).empty()) return "*nothing*";
    const std::vector<std::string_view> lines = judge::lines_of(bytes, most_lines + 1);
    string cell;
    for (size_t i = 0; i < lines.size(); ++i) {
        const std::string_view line = lines[i].substr(0, lines[i].find_last_not_of(" \r") + 1);
        cell += (i == 0 ? "" : "<br>") +
                (i == most_lines ? "..." : as_code(escaped(line, most_columns)));
    }
    return cell;
}

/// The first line that a command prints, or `otherwise`.
string first_line(const string& command, const string& otherwise) {
    const string out = judge::run(command).out;
    const size_t begin = out.find_first_not_of(" \t\n");
    return begin == string::npos ? otherwise
                                 : escaped(out.substr(begin, out.find('\n', begin) - begin), 200);
}

string machine() {
    utsname system{};
    uname(&system);
    const string processor = first_line(
        "sed -n 's/^model name[^:]*://p' /proc/cpuinfo || sysctl -n machdep.cpu.brand_string || "
        "sysctl -n hw.model",
        "a processor of unknown model");
    return processor + ", " + std::to_string(std::thread::hardware_concurrency()) +
           " logical cores, " +
           escaped(string(system.sysname) + " " + system.release + " " + system.machine, 200);
}

string language_of(const judge::Program& program) {
    if (program.language_command.empty())
        return "run as a shell command; how it was built is not known";
    return as_code(escaped(program.language_command, 300)) + ", which is " +
           as_text(first_line(program.language_command + " --version 2>&1", "of unknown version"));
}

string worst_case_of(const judge::Task& task) {
    if (task.patterns == 0) return "one letter throughout";
    if (task.is_shift())
        return "one letter throughout, against the same with its last letter changed";
    return string("one symbol repeated, and ") + (task.patterns > 1
                                                      ? "patterns that begin with 22 of it"
                                                      : "a pattern that differs only at its end");
}

string times_table(const judge::Task& task, const Measurements& all, const Table& table) {
    const bool has_patterns = task.patterns > 0 && !task.is_shift();
    std::vector<string> cells{"Text, " + unit_of(task)};
    if (has_patterns)
        cells.push_back((task.patterns > 1 ? "All patterns, " : "Pattern, ") + unit_of(task));
    const size_t size_columns = cells.size();
    for (const Entrant& entrant : all.entrants)
        cells.insert(cells.end(), {as_text(entrant.label) + ", ms", "MB"});
    string text = header(cells, "--:");

    for (size_t i = 0; i < table.sizes.size(); ++i) {
        cells = {grouped(table.sizes[i].text), grouped(table.sizes[i].patterns)};
        cells.resize(size_columns);
        for (const Series& series : table.series) {
            const auto [end, usage, runs] = series[i];
            const bool has_figures = end == Point::End::finished;
            cells.push_back(has_figures ? fixed(usage.milliseconds, 1) : name_of(end));
            cells.push_back(has_figures ? fixed(usage.megabytes, 1) : "-");
        }
        text += row(cells);
    }
    cells = {"Growth of time", ""};
    cells.resize(size_columns);
    for (size_t i = 0; i < all.entrants.size(); ++i) {
        const std::optional<double> power = growth(all, table, i);
        cells.insert(cells.end(), {power ? "n^" + fixed(*power, 1) : "cannot tell", ""});
    }
    return text + row(cells);
}

}  // namespace

string verdict_section(const judge::Judge& judge, const judge::Program& program,
                       const judge::Judgement& judgement) {
    string text = "# Measurements: " + judge.named().name + "\n\nThe program is " +
                  as_code(escaped(program.typed, 300)) + ". The verdict of `make judge`:\n\n";
    for (const string& line : judgement.headlines) text += "- " + line + "\n";
    return text;
}

string tests_section(const judge::Judge& judge, const judge::Program& program) {
    string text = "\n## Tests\n\n" + header({"No.", "What it shows", "Input", "Expected output",
                                             "Program's output", "Result"},
                                            "---");
    size_t number = 0;
    for (const Example& example : examples_for(judge.named().task)) {
        const judge::Trial trial = judge.attempt(program.command, example.input, cut_off_seconds);
        text += row({std::to_string(++number), example.shows, lines_cell(trial.input),
                     lines_cell(trial.expected), lines_cell(trial.run.out),
                     trial.verdict == judge::Verdict::accepted ? "Right" : name_of(trial.verdict)});
    }
    return text;
}

string times_section(const judge::Task& task, const Measurements& all) {
    return "\n## Time and peak memory\n\n![Time against the length of the text](times.svg)\n"
           "\n### Random text\n\n" +
           times_table(task, all, all.tables[0]) + "\n### Worst-case text\n\n" +
           times_table(task, all, all.tables[1]);
}

string method_section(const judge::Task& task, const judge::Program& program,
                      const judge::Program& ours, const Measurements& all) {
    std::ostringstream text;
    text << "\n## Method\n\n"
         << "- Machine: " << as_code(machine()) << ".\n"
         << "- Compiler, for the naive search and the needlework submission: " << language_of(ours)
         << ".\n";
    if (&program != &ours) text << "- The program: " << language_of(program) << ".\n";
    text << "- The naive search tries every start, a symbol at a time. It reads and prints as the "
            "submission does.\n"
         << "- The sizes double up to "
         << (task.has(judge::own_limits) ? "a size of our choice" : "the task's limit")
         << ". Random text is drawn from the task's symbols with seed " << judge::seed_setting()
         << ". Worst-case text is that of a naive search: " << worst_case_of(task) << ".\n"
         << "- Time is on the clock, for the whole process, with reading and printing. It is the "
            "least of up to "
         << most_runs << " runs, which stop once they have taken " << enough_seconds
         << " s. Each run's answer is checked.\n"
         << "- Memory is the peak resident size, in MB of 1,000,000 bytes.\n"
         << "- A run is cut off after " << cut_off_seconds
         << " s, and that entrant is then not run on larger texts.\n"
         << "- Growth is the power of the text's length n that fits the time, less start-up, over "
            "the "
            "last four sizes that finished. It cannot be told unless two of them took at least "
            "twice "
            "as long as the start-up.\n"
         << "- Start-up, which is the time on the first test:";
    for (size_t i = 0; i < all.entrants.size(); ++i) {
        const Point& point = all.start_up[i];
        text << (i == 0 ? " " : "; ") << as_text(all.entrants[i].label) << ", "
             << (point.runs > 0 ? fixed(point.usage.milliseconds, 1) + " ms" : name_of(point.end));
    }
    text << ".\n";
    return text.str();
}

string csv(const Measurements& all) {
    std::ostringstream text;
    text << "text,entrant,text_length,pattern_length,result,runs,time_ms,peak_mb\n";
    for (size_t kind = 0; kind < all.tables.size(); ++kind) {
        const Table& table = all.tables.at(kind);
        for (size_t entrant = 0; entrant < all.entrants.size(); ++entrant) {
            for (size_t i = 0; i < table.sizes.size(); ++i) {
                const auto [end, usage, runs] = table.series[entrant][i];
                text << text_kinds.at(kind) << ',' << all.entrants[entrant].id << ','
                     << table.sizes[i].text << ',' << table.sizes[i].patterns << ',' << name_of(end)
                     << ',' << runs << ','
                     << (runs > 0 ? fixed(usage.milliseconds, 1) + ',' + fixed(usage.megabytes, 1)
                                  : ",")
                     << '\n';
            }
        }
    }
    return text.str();
}

}  // namespace report
