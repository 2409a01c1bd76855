// One run of a tool, from bytes to bytes: reads each question and answers it as the options ask.
#pragma once

#include "cli/input.hpp"

namespace needlework {

struct Streams {
    Source& input;
    Sink& output;
    bool is_typed = false, has_colour = false;
    size_t window = Decoding::default_window;  // the decoder's
};

/// Returns the report of --stats, if that was asked for.
std::string run_session(const Options& options, const Streams& streams, Console& console);

}  // namespace needlework
