// Runs a tool in this process, on input that arrives in chosen pieces.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/options.hpp"

namespace support {

/// Each format of each tool, and of each variant, with no other option.
const std::vector<needlework::Options>& all_solvers();

/// Sets --first, --no-overlap, -c and -i by the low bits of `choice`, where the format takes them.
needlework::Options with_options(needlework::Options options, unsigned choice);

struct Delivery {
    enum class Kind { slice, file, pipe };  // a file can seek, and a pipe pauses now and then

    Kind kind;
    std::size_t longest_read;  // reads are of random sizes up to this
    std::size_t sample_size;   // for telling UTF-8 from a code page; at least 4
};

struct Outcome {
    std::optional<std::string> answer;  // none after an error
    std::string notes, stats;
};

Outcome solve(const needlework::Options& options, std::string_view input, Delivery delivery);

/// Runs the input plainly and with --trace and --stats. Says how either differs from the model, or
/// returns an empty string.
std::string disagreement(const needlework::Options& options, std::string_view input,
                         Delivery delivery);

}  // namespace support
