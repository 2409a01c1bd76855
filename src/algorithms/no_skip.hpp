// The skip that skips nothing. With it, a one-pattern search is the textbook's, one comparison at a
// time. VectorSkip gives the contract of each member.
#pragma once

#include <cstddef>

#include "algorithms.hpp"

namespace needlework {

struct NoSkip {
    static constexpr bool needs_whole_pattern = false;

    static size_t next_start(size_t start) { return start; }
    static size_t equal_ahead(size_t /*start*/, size_t /*offset*/) { return 0; }
    static size_t equal_behind(size_t /*start*/, size_t /*offset*/, size_t /*lowest*/) { return 0; }
    static void missed(size_t /*start*/, size_t /*offset*/) {}

    template <class Report>
    static bool report_run(const size_t& start, Report& report) {
        return report(start);
    }
};

}  // namespace needlework
