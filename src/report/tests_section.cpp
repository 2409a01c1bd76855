#include "judge/support/display.hpp"
#include "judge/support/text.hpp"
#include "report/examples.hpp"
#include "report/sections.hpp"

namespace report {

namespace {

using judge::Verdict;

/// An input or an output, or its beginning and its end, for one cell.
Text lines_cell(const std::string& bytes) {
    constexpr std::size_t most_lines = 12, most_columns = 60;
    if (judge::is_blank(bytes)) return {Inline({"nothing", "пусто"}, Inline::Style::emphasis)};
    Text cell;
    for (const std::string_view line : judge::end_lines(bytes, most_lines)) {
        if (!cell.empty()) cell.emplace_back("", Inline::Style::line_break);
        cell = cell + code(judge::abridged(line.substr(0, line.find_last_not_of(" \r") + 1),
                                           most_columns));
    }
    return cell;
}

/// Whether what it prints beside the answer is more than prompts and a line or two.
bool has_long_trace(const judge::Trial& trial) {
    constexpr std::size_t most_lines = 4, most_bytes = 200;
    const std::string& out = trial.run.out;
    const std::string extra = out.substr(0, trial.reading.begin) + out.substr(trial.reading.end);
    return trial.run.has_succeeded() &&
           (judge::lines_of(judge::trimmed(extra)).size() > most_lines ||
            extra.size() > most_bytes);
}

Phrase result_of(const judge::Trial& trial) {
    if (trial.verdict == Verdict::accepted) return {"Right", "Верно"};
    if (trial.has_right_answer()) return {"Right, with extra output", "Верно, с лишним выводом"};
    if (trial.verdict == Verdict::extra_output) return {"Answer not found", "Ответ не найден"};
    return phrase_for(trial.verdict);
}

}  // namespace

void add_tests(Document& document, const judge::Tester& tester, const judge::Program& program,
               const judge::Findings& findings) {
    Table table{next_caption<Table>(document, {"Test results", "Результаты тестирования"}),
                {plain("No.", "№"), plain("What it shows", "Что проверяется"),
                 plain("Input", "Входные данные"), plain("Expected output", "Ожидаемый ответ"),
                 plain("Program's output", "Выходные данные"), plain("Result", "Результат")},
                {},
                {5, 22, 23, 15, 21, 14},
                false};
    const std::vector<Example> examples = examples_for(tester.problem());
    std::vector<judge::Trial> trials;
    trials.reserve(examples.size());
    for (const Example& example : examples)
        trials.push_back(
            tester.attempt(program, findings.layout, example.input, {{cut_off_seconds}}));
    const bool hides_trace = std::any_of(trials.begin(), trials.end(), has_long_trace);
    for (std::size_t i = 0; i < trials.size(); ++i) {
        const judge::Trial& trial = trials[i];
        const bool shows_answer = hides_trace && trial.run.has_succeeded();
        const std::string_view output =
            shows_answer ? judge::trimmed(trial.answer()) : trial.run.out;
        table.rows.push_back({plain(std::to_string(i + 1)), plain(examples[i].shows),
                              lines_cell(trial.input), lines_cell(trial.expected),
                              lines_cell(std::string(output)), plain(result_of(trial))});
    }
    document.emplace_back(Heading{2, {"Tests", "Тестирование"}});
    if (hides_trace) {
        document.emplace_back(
            Paragraph{plain("The program also prints a trace. The table has only the part that was "
                            "read as the answer.",
                            "Программа выводит также промежуточные данные. В таблице приведена "
                            "только та часть вывода, которая принята за ответ.")});
    }
    document.emplace_back(table);
}

}  // namespace report
