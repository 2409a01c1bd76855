// Search by Z-blocks. The Z value of a text position is how much of the pattern starts there. It
// follows from the pattern's own Z array and one block of the text, so no more is kept, and no
// separator is needed. At most 2n comparisons.
#pragma once

#include <vector>

#include "algorithms/z_array.hpp"

namespace needlework {

template <class Char>
class ZSearch {
public:
    template <class Observer = Unobserved>
    explicit ZSearch(View<Char> pattern, Observer&& observe = {})
        : pattern_(pattern), z_(build_z_array(pattern, observe)) {}

    const std::vector<Length>& z() const { return z_; }

    /// Reports the matches of a non-empty pattern, and returns where the next window must begin.
    template <class Skip, class Report, class Observer = Unobserved>
    size_t scan(View<Char> text, Skip& skip, Report& report, Observer&& observe = {}) {
        size_t start = skip.next_start(0);
        for (; start + pattern_.size() <= text.size(); start = skip.next_start(start + 1)) {
            size_t length = 0;
            if (start < block_end_) {
                const size_t room = block_end_ - start;
                const size_t copied = z_[block_length_ - room];
                observe(BlockCopied{start, block_length_ - room, copied, room});
                if (copied < room) {
                    observe(ZValueSet{start, copied, block_end_, block_length_});
                    skip.missed(start, copied);
                    continue;
                }
                length = room;
            }
            for (length += skip.equal_ahead(start, length); length < pattern_.size(); ++length) {
                const bool equal = text[start + length] == pattern_[length];
                observe(Compared{start, length, equal});
                if (!equal) break;
            }
            observe(ZValueSet{start, length, start + length, length});
            if (length < pattern_.size()) {
                skip.missed(start, length);
            } else if (!skip.report_run(start, report)) {
                break;
            }
            block_end_ = start + length;
            block_length_ = length;
        }
        block_end_ -= std::min(block_end_, start);
        return start;
    }

private:
    View<Char> pattern_;
    std::vector<Length> z_;
    size_t block_end_ = 0;     // the text just before here
    size_t block_length_ = 0;  // equals this much of the pattern
};

}  // namespace needlework
