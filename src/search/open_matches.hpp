// When the input pauses, tells which starts a longer pattern may still claim.
#pragma once

#include <algorithm>
#include <vector>

#include "algorithms.hpp"

namespace needlework {

class OpenMatches {
public:
    explicit OpenMatches(std::vector<string_view> patterns) : sorted_(std::move(patterns)) {
        std::sort(sorted_.begin(), sorted_.end());
    }

    /// The first offset from which the rest of `text` is a proper prefix of a pattern, or else its
    /// size. To stay linear on periodic text it may give up, and return a smaller one.
    size_t first_open(string_view text) const {
        size_t budget = 64 * text.size() + 4096;
        for (size_t start = 0; start < text.size(); ++start) {
            const string_view rest = text.substr(start);
            const auto next = std::upper_bound(sorted_.begin(), sorted_.end(), rest);
            const size_t after = next == sorted_.end() ? 0 : common_prefix(rest, *next);
            const size_t before = next == sorted_.begin() ? 0 : common_prefix(rest, next[-1]);
            if (after == rest.size() || before + after > budget) return start;
            budget -= before + after;
        }
        return text.size();
    }

private:
    static size_t common_prefix(string_view a, string_view b) {
        return static_cast<size_t>(std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first -
                                   a.begin());
    }

    std::vector<string_view> sorted_;
};

}  // namespace needlework
