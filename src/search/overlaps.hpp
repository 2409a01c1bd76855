// Which matches overlap, when they come in order of start.
#pragma once

#include <algorithm>
#include <numeric>
#include <optional>
#include <vector>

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

    /// Keeps the matches that it takes. `span_of(match)` gives a start and a length.
    template <class Match, class SpanOf>
    void filter(std::vector<Match>& matches, SpanOf span_of) {
        size_t kept = 0;
        for (const Match& match : matches) {
            const auto [start, length] = span_of(match);
            if (takes(start, length)) matches[kept++] = match;
        }
        matches.resize(kept);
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

/// For each pattern, whether it begins with another of the set, or equals one.
inline std::vector<bool> has_prefix_in_set(const std::vector<string_view>& patterns) {
    std::vector<size_t> order(patterns.size());
    std::iota(order.begin(), order.end(), size_t{0});
    std::sort(order.begin(), order.end(),
              [&](size_t a, size_t b) { return patterns[a] < patterns[b]; });
    // In this order, all that begin with a pattern come straight after it.
    std::vector<bool> result(patterns.size());
    std::optional<size_t> prefix;
    for (const size_t i : order) {
        if (prefix && patterns[i].substr(0, patterns[*prefix].size()) == patterns[*prefix]) {
            result[i] = true;
            if (patterns[i].size() == patterns[*prefix].size()) result[*prefix] = true;
        } else if (!patterns[i].empty()) {
            prefix = i;
        }
    }
    return result;
}

}  // namespace needlework
