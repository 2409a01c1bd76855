// Counts the steps of the textbook algorithms: in characters, with the vector skip off.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <string>

#include "explain/subject.hpp"

namespace needlework {

/// Totals over all the questions of an input.
struct Stats {
    uint64_t comparisons = 0, table_comparisons = 0;
    uint64_t states = 0, transitions = 0, suffix_links = 0, output_links = 0;
    uint64_t matches = 0;
    std::chrono::steady_clock::duration time{};

    /// Calls `answer`, and runs the counted algorithm on the text as the answer reads it.
    void count(const Subject& subject, const std::function<void()>& answer);

    /// "key: value" lines.
    std::string report(Algorithm algorithm) const;
};

}  // namespace needlework
