// Runs a search again by the textbook algorithm, for a trace or for the counters.
#pragma once

#include "explain/traced_input.hpp"
#include "explain/watched.hpp"

namespace needlework {

/// Sees the textbook's steps, and which matches the answer has.
class Watcher : public textbook::Observer {
public:
    virtual void on_match(size_t /*start*/) {}
    /// The algorithm found a match that the answer does not have.
    virtual void on_rejected(size_t /*start*/, const char* /*reason*/) {}
};

/// Returns the number of matches.
uint64_t replay(const TracedInput& traced, WatchedText& text, Watcher& watcher);

}  // namespace needlework
