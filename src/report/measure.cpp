#include "report/measure.hpp"

#include <algorithm>
#include <cmath>
#include <iostream>

#include "judge/settings.hpp"
#include "report/examples.hpp"

namespace report {

namespace {

using judge::Verdict;
using std::size_t;

constexpr size_t size_count = 6;

Point measure_point(const judge::Judge& judge, const std::string& command,
                    const judge::Input& input) {
    Point point{Point::End::finished};
    for (double spent = 0; point.runs < most_runs && spent < enough_seconds; ++point.runs) {
        const judge::Trial trial = judge.attempt(command, input, cut_off_seconds);
        const std::optional<Usage> usage = usage_in(trial.run.err);
        if (trial.verdict == Verdict::time_limit) return {Point::End::cut_off};
        if (trial.verdict == Verdict::wrong_answer) return {Point::End::wrong_answer};
        if (trial.verdict != Verdict::accepted || !usage) return {Point::End::crashed};
        // Whatever else the machine does can only add to a time.
        if (point.runs == 0 || usage->milliseconds < point.usage.milliseconds)
            point.usage.milliseconds = usage->milliseconds;
        point.usage.megabytes = std::max(point.usage.megabytes, usage->megabytes);
        spent += trial.run.seconds;
    }
    return point;
}

Size size_of(const judge::Task& task, const judge::Case& one) {
    Size size{symbol_count(task, one.text), 0};
    for (const std::string& pattern : one.patterns) size.patterns += symbol_count(task, pattern);
    return size;
}

}  // namespace

const char* name_of(Point::End end) {
    constexpr std::array names{"ok", "cut off", "not run", "wrong answer", "crashed"};
    return names.at(static_cast<size_t>(end));
}

Measurements measure(const judge::Judge& judge, std::vector<Entrant> entrants,
                     const std::string& self) {
    const judge::Task& task = judge.named().task;
    Measurements all{std::move(entrants), {}, {}};
    const auto run = [&](const Entrant& entrant, const judge::Input& input) {
        return measure_point(judge, with_stopwatch(self, entrant.command), input);
    };
    for (const Entrant& entrant : all.entrants)
        all.start_up.push_back(run(entrant, examples_for(task).front().input));

    for (size_t kind = 0; kind < text_kinds.size(); ++kind) {
        Table& table = all.tables.at(kind);
        table.series.resize(all.entrants.size());
        for (size_t step = 0; step < size_count; ++step) {
            const size_t symbols = task.text >> (size_count - 1 - step);
            std::cerr << "Timing " << text_kinds.at(kind) << " text, size " << step + 1 << " of "
                      << size_count << "\n";
            const judge::Input input = sized_input(task, symbols, kind == 1, judge::seed_setting());
            table.sizes.push_back(size_of(task, input.front()));
            for (size_t i = 0; i < all.entrants.size(); ++i) {
                Series& series = table.series[i];
                const bool is_out = step > 0 && (series.back().end == Point::End::cut_off ||
                                                 series.back().end == Point::End::not_run);
                series.push_back(is_out ? Point{} : run(all.entrants[i], input));
                if (series.back().end != Point::End::cut_off) continue;
                std::cerr << "  " << all.entrants[i].label << ": cut off after " << cut_off_seconds
                          << " s\n";
            }
        }
    }
    return all;
}

std::optional<double> growth(const Measurements& all, const Table& table, size_t entrant) {
    constexpr size_t most_points = 4;
    const double start_up = all.start_up[entrant].usage.milliseconds;
    std::vector<std::pair<double, double>> logs;  // of size and time, from the largest down
    for (size_t i = table.sizes.size(); i-- > 0 && logs.size() < most_points;) {
        const Point& point = table.series[entrant][i];
        if (point.end != Point::End::finished) continue;
        if (point.usage.milliseconds < 2 * start_up) break;
        logs.emplace_back(std::log(table.sizes[i].text),
                          std::log(point.usage.milliseconds - start_up));
    }
    if (logs.size() < 2) return std::nullopt;
    // The slope of the line of least squares.
    double mean_size = 0;
    for (const auto& [size, time] : logs) mean_size += size / static_cast<double>(logs.size());
    double covariance = 0;
    double variance = 0;
    for (const auto& [size, time] : logs) {
        covariance += (size - mean_size) * time;
        variance += (size - mean_size) * (size - mean_size);
    }
    return covariance / variance;
}

}  // namespace report
