#pragma once

#include "cli/console.hpp"
#include "cli/options.hpp"

namespace needlework {

/// The patterns of -e and -f, in the order given. They are UTF-8 whatever --encoding says, or with
/// --bytes any bytes.
PatternList given_patterns(const Options& options, Console& console);

}  // namespace needlework
