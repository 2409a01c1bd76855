// Knuth-Morris-Pratt. A border of a string is a proper prefix that is also its suffix. After a
// mismatch the pattern slides until a border of the matched part lines up, so the search never
// steps back in the text and makes at most 2n comparisons.
#pragma once

#include <vector>

#include "algorithms/common.hpp"

namespace needlework {

/// Step: a border of length `from` could not grow, so its own border `to` is tried.
struct BorderShortened {
    Length from, to;
};

/// Step: an entry of the prefix function is known.
struct PrefixSet {
    size_t index;
    Length border;
};

/// Step: the pattern slides on from `start`; of the `matched` characters, `border` stay matched.
struct Slid {
    size_t start, matched, border;
};

template <class Char, class Observer = Unobserved>
std::vector<Length> build_prefix_function(View<Char> s, Observer&& observe = {}) {
    std::vector<Length> prefix(checked_length(s.size()));
    Length border = 0;
    for (size_t i = 1; i < s.size();) {
        const bool equal = s[i] == s[border];
        observe(TableCompared{i, border, equal});
        if (equal || border == 0) {
            if (equal) ++border;
            observe(PrefixSet{i, border});
            prefix[i++] = border;
        } else {
            observe(BorderShortened{border, prefix[border - 1]});
            border = prefix[border - 1];
        }
    }
    return prefix;
}

template <class Char>
class Kmp {
public:
    template <class Observer = Unobserved>
    explicit Kmp(View<Char> pattern, Observer&& observe = {})
        : pattern_(pattern), prefix_(build_prefix_function(pattern, observe)) {}

    const std::vector<Length>& prefix() const { return prefix_; }

    /// Reports the matches of a non-empty pattern, and returns where the next window must begin.
    template <class Window, class Skip, class Report, class Observer = Unobserved>
    size_t scan(const Window& text, Skip& skip, Report& report, Observer&& observe = {}) {
        size_t start = 0;           // the pattern lies under the text from here,
        size_t matched = matched_;  // and this many of its characters are known to agree
        while (start + matched < text.size()) {
            const size_t next = skip.next_start(start);
            if (next >= start + matched) start = next, matched = 0;
            while (start < next) slide(start, matched, observe);
            if (Skip::needs_whole_pattern && start + pattern_.size() > text.size()) break;
            matched += skip.equal_ahead(start, matched);

            const bool equal = text[start + matched] == pattern_[matched];
            observe(Compared{start, matched, equal});
            if (!equal) {
                skip.missed(start, matched);
                slide(start, matched, observe);
            } else if (++matched == pattern_.size()) {
                if (!skip.report_run(start, report)) break;
                slide(start, matched, observe);
            }
        }
        matched_ = matched;
        return start;
    }

private:
    template <class Observer>
    void slide(size_t& start, size_t& matched, Observer& observe) const {
        const size_t border = matched == 0 ? 0 : prefix_[matched - 1];
        observe(Slid{start, matched, border});
        start += matched == 0 ? 1 : matched - border;
        matched = border;
    }

    View<Char> pattern_;
    std::vector<Length> prefix_;
    size_t matched_ = 0;
};

}  // namespace needlework
