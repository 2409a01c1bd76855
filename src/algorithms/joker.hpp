// A pattern with jokers is its solid pieces at fixed offsets. Each occurrence of a piece votes for
// the start that it implies, and a start with every piece's vote is a match.
#pragma once

#include <optional>
#include <vector>

#include "algorithms/common.hpp"

namespace needlework {

/// Step: a piece found at `found_at` voted. `votes` is 0 if the pattern would not fit in the text.
struct Voted {
    Position found_at;
    Length piece, votes;
};

/// Takes the pieces' occurrences by start, or by end, in a text of known length.
class JokerTally {
public:
    /// The pieces lie at `offsets`, ascending, in a pattern of `length` characters.
    JokerTally(const std::vector<Length>& offsets, Length length, Position text_length)
        : offsets_(offsets), length_(length), text_length_(text_length) {
        size_t size = 1;
        while (size < length) size *= 2;
        ballots_.resize(size);
    }

    /// The start of the match that this occurrence completes, if any.
    template <class Observer = Unobserved>
    std::optional<Position> vote(SetMatch piece, Observer&& observe = {}) {
        const Length offset = offsets_[piece.pattern];
        if (piece.start < offset || piece.start - offset + length_ > text_length_) {
            observe(Voted{piece.start, piece.pattern, 0});
            return std::nullopt;
        }
        const Position start = piece.start - offset;
        Ballot& ballot = ballots_[static_cast<size_t>(start) & (ballots_.size() - 1)];
        ballot = {start, ballot.start == start ? ballot.votes + 1 : 1};
        observe(Voted{piece.start, piece.pattern, ballot.votes});
        if (ballot.votes < offsets_.size()) return std::nullopt;
        return start;
    }

private:
    struct Ballot {
        Position start = 0;
        Length votes = 0;
    };

    const std::vector<Length>& offsets_;
    Length length_;
    Position text_length_;
    std::vector<Ballot> ballots_;  // a ring: only starts within one pattern length are open
};

}  // namespace needlework
