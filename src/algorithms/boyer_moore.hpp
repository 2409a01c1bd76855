// Boyer-Moore. The pattern is compared from its right end, and a mismatch shifts it by the larger
// of two rules' shifts. Galil's rule spares the part that a match has already proved, which keeps
// the search linear when matches overlap.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "algorithms/z_array.hpp"

namespace needlework {

/// Step: pattern[index] is the last occurrence of its character so far.
struct LastSeen {
    size_t index;
};

/// Step: shifted by `shift`, the pattern agrees with its own last `agreeing` characters, so that
/// shift is entered for mismatches in [from, to).
struct GoodSuffixSet {
    size_t shift, agreeing, from, to;
};

/// Step: what each rule allows after a mismatch at pattern[offset].
struct ShiftChosen {
    size_t start, offset, bad_character, good_suffix;
};

/// Step: after a match the pattern shifts by its period, and `known` characters need no test.
struct PeriodShifted {
    size_t period, known;
};

/// The strong good suffix table. Entry s of the reversed pattern's Z array says how much of the
/// pattern's end occurs again s places to the left, after a different character.
template <class Char, class Observer = Unobserved>
std::vector<Length> build_good_suffix(View<Char> pattern, Observer&& observe = {}) {
    const std::basic_string<Char> reversed(pattern.rbegin(), pattern.rend());
    const std::vector<Length> agreeing = build_z_array(View<Char>(reversed), observe);
    const Length size = checked_length(pattern.size());
    std::vector<Length> shifts(size, size);
    Length covered = 0;
    for (Length shift = 1; shift < size; ++shift) {
        // A period moves the pattern clear of every mismatch before it; the shortest one counts.
        const bool is_period = shift + agreeing[shift] == size;
        const Length from = is_period ? covered : size - 1 - agreeing[shift];
        const Length to = is_period ? shift : from + 1;
        for (Length j = from; j < to; ++j) shifts[j] = std::min(shifts[j], shift);
        if (is_period) covered = shift;
        observe(GoodSuffixSet{shift, agreeing[shift], from, to});
    }
    return shifts;
}

template <class Char>
class BoyerMoore {
public:
    template <class Observer = Unobserved>
    explicit BoyerMoore(View<Char> pattern, Observer&& observe = {}) : pattern_(pattern) {
        for (Length i = 0; i < checked_length(pattern.size()); ++i) {
            if (code(pattern[i]) >= last_.size()) last_.resize(code(pattern[i]) + 1);
            last_[code(pattern[i])] = i + 1;
            observe(LastSeen{i});
        }
        good_suffix_ = build_good_suffix(pattern, observe);
    }

    const std::vector<Length>& good_suffix() const { return good_suffix_; }

    /// Reports the matches of a non-empty pattern, and returns where the next window must begin.
    template <class Skip, class Report, class Observer = Unobserved>
    size_t scan(View<Char> text, Skip& skip, Report& report, Observer&& observe = {}) {
        const size_t size = pattern_.size();
        const size_t period = good_suffix_[0];
        size_t start = 0;
        while (true) {
            const size_t next = skip.next_start(start);
            if (next != start) known_ = 0;
            start = next;
            if (start + size > text.size()) return start;

            size_t left = size - skip.equal_behind(start, size - 1, known_);
            for (; left > known_; --left) {
                const bool equal = text[start + left - 1] == pattern_[left - 1];
                observe(Compared{start, left - 1, equal});
                if (!equal) break;
            }
            if (left == known_) {
                if (!skip.report_run(start, report)) return start;
                start += period;
                known_ = size - period;
                observe(PeriodShifted{period, known_});
            } else {
                const size_t offset = left - 1;
                const size_t bad = code(text[start + offset]);
                const size_t last = bad < last_.size() ? last_[bad] : 0;
                const size_t bad_character = last < left ? left - last : 0;
                observe(ShiftChosen{start, offset, bad_character, good_suffix_[offset]});
                skip.missed(start, offset);
                start += std::max<size_t>(bad_character, good_suffix_[offset]);
                known_ = 0;
            }
        }
    }

private:
    View<Char> pattern_;
    std::vector<Length> last_;  // the bad character table: 1 + the last index of each, or 0
    std::vector<Length> good_suffix_;
    size_t known_ = 0;  // Galil's rule: this much of the pattern's start is known to agree
};

}  // namespace needlework
