// Two ways to choose among matches that come in order of start.
#pragma once

#include <algorithm>
#include <optional>

#include "algorithms.hpp"

namespace needlework {

/// Takes a match, and then goes on after its end.
class Disjoint {
public:
    bool takes(Position start, Position length) {
        if (start < taken_end_) return false;
        taken_end_ = start + length;
        return true;
    }

private:
    Position taken_end_ = 0;
};

/// Keeps the matches that share a symbol with another.
class Overlapping {
public:
    /// May call `keep` for the match before this one too.
    template <class Keep>
    void add(SetMatch match, Position length, Keep keep) {
        if (match.start >= covered_end_) {
            alone_ = match;
        } else {
            if (alone_) keep(*alone_);
            alone_.reset();
            keep(match);
        }
        covered_end_ = std::max(covered_end_, match.start + length);
    }

private:
    std::optional<SetMatch> alone_;  // the last match, if none before it reaches it
    Position covered_end_ = 0;
};

}  // namespace needlework
