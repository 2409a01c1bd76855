// Runs the tuned algorithms over a parsed input's text, and turns their byte offsets into
// positions.
#pragma once

#include <functional>
#include <vector>

#include "search/open_matches.hpp"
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
    Search(ParsedInput& input, const SearchOptions& chosen);

    ParsedInput& parsed;
    const SearchOptions options;
    const NormalizedQuery query;

    /// Called when the input pauses, after every match that is certain has been reported.
    std::function<void()> on_pause = [] {};

    /// For --stats, which reads the text beside the search. It is called once, and may pull as many
    /// chunks as it likes.
    std::function<void(const NextChunk&)> watch;

    /// The matches of one pattern, with jokers or without.
    void find_starts(Position origin, const MatchCallback<Position>& callback);

    /// The matches of a set, by start and then by index.
    void find_set(Position origin, const MatchCallback<SetMatch>& callback);

    /// Stretches of bytes, by their beginnings, that together are what the matches of a set cover.
    void find_covered(const std::function<void(size_t begin, size_t end)>& callback);

    /// The occurrences of each pattern of a set, in linear time.
    std::vector<Occurrences> count_set();

    uint64_t count_matches();

    /// Where the pattern starts in the text, read cyclically.
    std::optional<Position> find_shift();

    /// Whether a search has run, and has found nothing.
    bool has_found_nothing() const { return has_searched_ && !has_found_; }

private:
    template <class Match>
    void scan(Scanner<Match>& scanner, const Consumer<Match>& consume);
    template <class Match>
    void scan_chosen(Scanner<Match>& scanner, const Consumer<Match>& consume);
    Position position(size_t offset);
    template <class Match>
    void locate(std::vector<Match>& matches, Position origin);
    template <class Match>
    bool pass_on(std::vector<Match>& matches, const MatchCallback<Match>& callback) const;
    bool uses_sieve() const;
    std::unique_ptr<Searcher> make_searcher();
    std::unique_ptr<Scanner<SetMatch>> make_set_searcher() const;
    void find_jokers(Position origin, const MatchCallback<Position>& callback);
    uint64_t count_overlapping();
    Repeats repeats() const;

    bool has_searched_ = false, has_found_ = false;
    Position dropped_ = 0;  // the bytes before the window
    std::optional<OpenMatches> open_matches_;
};

}  // namespace needlework
