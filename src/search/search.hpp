// Runs the tuned algorithms over a parsed input's text, and turns their byte offsets into
// positions.
#pragma once

#include <functional>
#include <vector>

#include "search/query.hpp"

namespace needlework {

/// Takes the next matches, of which there is at least one.
template <class Match>
using MatchCallback = std::function<void(const std::vector<Match>&)>;

/// Searches the next chunk of the text and returns that chunk, which is empty only at the end.
using NextChunk = std::function<string_view()>;

/// One search. Positions count symbols from `origin`.
class Search {
public:
    Search(const ParsedInput& input, const SearchOptions& chosen)
        : parsed(input), options(chosen), query(input, chosen) {}

    const ParsedInput& parsed;
    const SearchOptions options;
    const NormalizedQuery query;

    /// Called when the input pauses, after every match that is certain has been reported.
    std::function<void()> on_pause = [] {};

    /// If it is set, it is shown each chunk of the text that has been searched, until one matches.
    std::function<void(string_view chunk)> while_nothing_matches;

    /// For --stats, which reads the text beside the search. It is called once, and may pull as many
    /// chunks as it likes.
    std::function<void(const NextChunk&)> watch;

    /// The matches of one pattern, with jokers or without.
    void find_starts(Position origin, const MatchCallback<Position>& callback);

    /// The matches of a set, by start and then by index.
    void find_set(Position origin, const MatchCallback<SetMatch>& callback);

    /// Stretches, by their beginnings, that together are what the matches of a set cover.
    void find_covered(const std::function<void(Position begin, Position end)>& callback);

    /// The occurrences of each pattern of a set, in linear time.
    std::vector<Occurrences> count_set();

    uint64_t count_matches();

    /// Where the pattern starts in the text, read cyclically.
    std::optional<Position> find_shift();

    /// Whether a search has run, and has found nothing.
    bool has_found_nothing() const { return has_found_nothing_; }

private:
    template <class Match>
    void scan(Scanner<Match>& scanner, const Consumer<Match>& consume);
    void scan_set(Scanner<SetMatch>& scanner, const Consumer<SetMatch>& consume);
    template <class Match>
    bool pass_on(std::vector<Match>& matches, const MatchCallback<Match>& callback) const;
    uint64_t count_overlapping();

    uint64_t counted_ = 0;  // by count_matches(), so far
    bool has_found_nothing_ = false;
};

}  // namespace needlework
