#include "report/growth.hpp"

#include <algorithm>
#include <cmath>

namespace report {

namespace {

/// The logarithms of a size and of a time.
using LogPoints = std::vector<std::pair<double, double>>;

/// Of the line of least squares.
double slope(const LogPoints& points) {
    double mean_size = 0;
    for (const auto& [size, time] : points) mean_size += size / static_cast<double>(points.size());
    double covariance = 0, variance = 0;
    for (const auto& [size, time] : points) {
        covariance += (size - mean_size) * time;
        variance += (size - mean_size) * (size - mean_size);
    }
    return covariance / variance;
}

/// Whether even the fastest run spent much of its time waiting for a processor.
bool has_waited(const Usage& usage) {
    return usage.milliseconds > 1.3 * usage.processor_milliseconds + 1;
}

}  // namespace

Growth growth_of(const Series& series, const std::vector<Size>& sizes, const Point& start_up) {
    constexpr std::size_t most_points = 4;
    const double start = start_up.usage.milliseconds;
    LogPoints fastest, typical;
    bool is_disturbed = false;
    for (std::size_t i = sizes.size(); i-- > 0 && fastest.size() < most_points;) {
        const Point& point = series[i];
        if (point.end != Point::End::finished) continue;
        if (point.usage.milliseconds < 2 * start) break;
        fastest.emplace_back(std::log(sizes[i].text), std::log(point.usage.milliseconds - start));
        typical.emplace_back(std::log(sizes[i].text), std::log(point.median_milliseconds - start));
        is_disturbed = is_disturbed || has_waited(point.usage);
    }
    if (fastest.size() < 2) {
        const bool has_finished = series.back().end == Point::End::finished;
        return {has_finished ? Growth::Kind::too_fast : Growth::Kind::too_few_runs};
    }
    // Every program reads its input, so much less than 1 can only be noise.
    constexpr double least_power = 0.75, most_disagreement = 0.25;
    const double power = slope(fastest);
    if (is_disturbed || power < least_power || std::abs(power - slope(typical)) > most_disagreement)
        return {Growth::Kind::too_noisy};
    return {Growth::Kind::known, power};
}

}  // namespace report
