// The timings of a report.
#pragma once

#include <array>

#include "judge/judge.hpp"
#include "report/stopwatch.hpp"

namespace report {

constexpr double cut_off_seconds = 2;
/// A run is repeated until there are this many, or they have taken this long.
constexpr std::size_t most_runs = 9;
constexpr double enough_seconds = 0.4;

constexpr std::array<const char*, 2> text_kinds{"random", "worst-case"};

struct Entrant {
    std::string id;  // a plain word, for the CSV
    std::string label, command;
};

struct Point {
    enum class End { finished, cut_off, not_run, wrong_answer, crashed };

    End end = End::not_run;
    Usage usage{};  // if it finished: the least time, and the greatest memory
    std::size_t runs = 0;
};

const char* name_of(Point::End end);

/// A point for each size.
using Series = std::vector<Point>;

struct Size {
    std::size_t text, patterns;  // in symbols; all the patterns together
};

/// All the entrants on one kind of text.
struct Table {
    std::vector<Size> sizes;
    std::vector<Series> series;
};

struct Measurements {
    std::vector<Entrant> entrants;
    std::vector<Point> start_up;  // of each entrant, on a tiny input
    std::array<Table, text_kinds.size()> tables;
};

/// The sizes double up to the task's limit. `self` is the judge's own path.
Measurements measure(const judge::Judge& judge, std::vector<Entrant> entrants,
                     const std::string& self);

/// The k for which time, less start-up, grows as size^k over the last four sizes that finished.
/// There is none unless two of them took at least twice as long as the start-up.
std::optional<double> growth(const Measurements& all, const Table& table, std::size_t entrant);

}  // namespace report
