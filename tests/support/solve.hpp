// Runs a format in this process, on input that arrives in chosen pieces.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/table.hpp"

namespace support {

struct Solver {
    needlework::Format format;
    needlework::MakeSearcher make_searcher;
};

/// Each format of each tool.
const std::vector<Solver>& all_solvers();

struct Delivery {
    std::size_t longest_read;  // reads are of random sizes up to this
    bool rewindable;
    std::size_t window;  // the decoder's
};

struct Outcome {
    std::optional<std::string> answer;  // none after an error
    unsigned notes = 0;                 // a bit for each guess and finding
};

Outcome solve(const Solver& solver, std::string_view input, Delivery delivery);

}  // namespace support
