// The skip that skips nothing. With it, a one-pattern search is the textbook's, one comparison at a
// time. VectorSkip gives the contract of each member.
#pragma once

#include <cstddef>

namespace needlework {

struct NoSkip {
    static constexpr bool needs_whole_pattern = false;

    static std::size_t next_start(std::size_t start) { return start; }
    static std::size_t equal_ahead(std::size_t /*start*/, std::size_t /*offset*/) { return 0; }
    static std::size_t equal_behind(std::size_t /*start*/, std::size_t /*offset*/,
                                    std::size_t /*lowest*/) {
        return 0;
    }
    static void missed(std::size_t /*start*/, std::size_t /*offset*/) {}

    template <class Report>
    static bool report_run(const std::size_t& start, Report& report) {
        return report(start);
    }
};

}  // namespace needlework
