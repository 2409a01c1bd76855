#include "report/growth.hpp"
#include "report/sections.hpp"

namespace report {

namespace {

using std::size_t;

Growth growth_in(const Measurements& all, const Timings& timings, size_t entrant) {
    return growth_of(timings.series[entrant], timings.sizes, all.start_up[entrant]);
}

Text growth_cell(Growth growth) {
    if (growth.kind == Growth::Kind::too_noisy) return plain("too noisy", "большой разброс");
    if (growth.kind != Growth::Kind::known) return plain("cannot tell", "не определён");
    return {Inline("n"), Inline(fixed(growth.power, 1), Inline::Style::power)};
}

Table times_table(const Caption& caption, const judge::Problem& problem, const Measurements& all,
                  const Timings& timings) {
    Table table{caption, {plain(Phrase("Text, ", "Текст, ") + unit_of(problem))}, {}, {}, true};
    if (problem.patterns > 0 && !problem.is_shift()) {
        const Phrase name = problem.patterns > 1 ? Phrase("All patterns, ", "Все образцы, ")
                                                 : Phrase("Pattern, ", "Образец, ");
        table.header.push_back(plain(name + unit_of(problem)));
    }
    const size_t size_columns = table.header.size();
    constexpr int memory_width = 11;
    constexpr int size_width = 12;
    const int entrants = static_cast<int>(all.entrants.size());
    const int rest = 100 - size_width * static_cast<int>(size_columns);
    const int entrant_width = rest / entrants;
    table.widths.assign(size_columns, size_width);
    table.widths.front() += rest % entrants;
    for (const Entrant& entrant : all.entrants) {
        table.header.push_back(plain(entrant.label + Phrase(", ms", ", мс")));
        table.header.push_back(plain("Memory, MB", "Память, МБ"));
        table.widths.insert(table.widths.end(), {entrant_width - memory_width, memory_width});
    }

    for (size_t i = 0; i < timings.sizes.size(); ++i) {
        Table::Row row{plain(grouped(timings.sizes[i].text)),
                       plain(grouped(timings.sizes[i].patterns))};
        row.resize(size_columns);
        for (const Series& series : timings.series) {
            const Point& point = series[i];
            const bool has_figures = point.end == Point::End::finished;
            row.push_back(
                plain(has_figures ? fixed(point.usage.milliseconds, 1) : name_of(point.end)));
            row.push_back(plain(has_figures ? fixed(point.usage.megabytes, 1) : Phrase("-", "—")));
        }
        table.rows.push_back(row);
    }
    Table::Row row{plain("Growth of time", "Рост времени")};
    row.resize(size_columns);
    for (size_t i = 0; i < all.entrants.size(); ++i)
        row.insert(row.end(), {growth_cell(growth_in(all, timings, i)), Text()});
    table.rows.push_back(row);
    return table;
}

/// The labels of the entrants whose growth is of this kind.
Phrase entrants_with(Growth::Kind kind, const Measurements& all, const Timings& timings) {
    Phrase labels;
    for (size_t i = 0; i < all.entrants.size(); ++i) {
        if (growth_in(all, timings, i).kind == kind)
            labels = labels + (labels.empty() ? "" : ", ") + all.entrants[i].label;
    }
    return labels;
}

}  // namespace

Phrase why_not_timed(const judge::Findings& findings) {
    const judge::FailedTest* const extra = extra_output_in(findings);
    if (extra == nullptr) return {};
    if (!extra->trial.run.has_succeeded()) {
        return {
            "The program prints a long trace, so it is not timed: the time would be that of its "
            "printing.",
            "Программа выводит много промежуточных данных, поэтому её время не измерялось: оно "
            "было бы временем печати."};
    }
    if (findings.results.back().label.size >= judge::TestSize::middle) return {};
    return {
        "The program prints more than the answer, and was checked only on small tests, so it is "
        "not timed.",
        "Программа выводит не только ответ и проверена лишь на малых тестах, поэтому её время не "
        "измерялось."};
}

bool add_times(Document& document, const judge::Problem& problem, const Measurements& all,
               const judge::Findings& findings) {
    const auto say = [&](const Phrase& sentence) {
        document.emplace_back(Paragraph{plain(sentence)});
    };
    document.emplace_back(Heading{2, {"Time and peak memory", "Тест производительности"}});
    if (const Phrase reason = why_not_timed(findings); !reason.empty()) say(reason);
    bool is_noisy = false;
    for (size_t kind = 0; kind < all.timings.size(); ++kind) {
        const Timings& timings = all.timings.at(kind);
        const Phrase title = title_of_kind(kind) +
                             Phrase(": time and peak memory", ": время работы и занятая память");
        document.emplace_back(
            times_table(next_caption<Table>(document, title), problem, all, timings));
        if (const Phrase fast = entrants_with(Growth::Kind::too_fast, all, timings);
            !fast.empty()) {
            say((problem.has(judge::own_limits)
                     ? Phrase("The largest size", "Наибольший размер")
                     : Phrase("The task's limit", "Допустимый в задаче размер")) +
                Phrase(" is too small to show growth where most of the time is start-up: ",
                       " слишком мал, чтобы увидеть рост там, где большую часть времени занимает "
                       "запуск: ") +
                fast + ".");
        }
        if (const Phrase noisy = entrants_with(Growth::Kind::too_noisy, all, timings);
            !noisy.empty()) {
            say(Phrase("Warning: these timings are too noisy to show growth, and should be taken "
                       "again on an idle machine: ",
                       "Внимание: эти замеры слишком нестабильны, чтобы оценить рост, и их стоит "
                       "повторить на незагруженной машине: ") +
                noisy + ".");
            is_noisy = true;
        }
    }
    const Phrase title("Time against the length of the text",
                       "Зависимость времени от длины текста");
    document.emplace_back(Figure{next_caption<Figure>(document, title), plot_of(problem, all)});
    return is_noisy;
}

}  // namespace report
