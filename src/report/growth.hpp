// How an entrant's time grows with the text.
#pragma once

#include "report/measure.hpp"

namespace report {

struct Growth {
    enum class Kind {
        known,
        too_fast,      // at every size but one, start-up is half its time or more
        too_few_runs,  // finished
        too_noisy
    };

    Kind kind;
    double power = 0;  // the k for which time, less start-up, grows as size^k
};

/// It is fitted over the last four sizes that finished and took twice the start-up.
Growth growth_of(const Series& series, const std::vector<Size>& sizes, const Point& start_up);

}  // namespace report
