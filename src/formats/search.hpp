// Runs the tuned algorithms over a question's text, and turns their byte offsets into positions.
#pragma once

#include <functional>
#include <vector>

#include "formats/terms.hpp"

namespace needlework {

struct Settings {
    Task task;
    Rules rules;
    MakeSearcher make_searcher;  // for one pattern
    bool stop_after_first = false, no_overlap = false, ignore_case = false;
    const Scout* scout = nullptr;
};

/// Takes the next matches, of which there is at least one.
template <class Match>
using Use = std::function<void(const std::vector<Match>&)>;

/// Has the next stretch of the text searched, and returns it; it is empty when the search is over.
using NextStretch = std::function<string_view()>;

/// One search. Positions count symbols from `origin`.
class Search {
public:
    Search(Question& asked, Settings chosen);

    Question& question;
    const Settings settings;
    const Terms terms;

    /// If it is set, it is called once, to pull as much of the text through the search as it likes.
    std::function<void(const NextStretch&)> watch;

    /// The matches of one pattern, with jokers or without.
    void find_starts(Position origin, const Use<Position>& use);

    /// The matches of a set, by start and then by index.
    void find_set(Position origin, const Use<SetMatch>& use);

    /// Stretches of bytes, by their beginnings, that together are what the matches of a set cover.
    void find_covered(const std::function<void(size_t begin, size_t end)>& use);

    /// The occurrences of each pattern of a set, in linear time.
    std::vector<Occurrences> count_set();

    uint64_t count_matches();

private:
    template <class Match>
    void scan(Scanner<Match>& scanner, const Consumer<Match>& consume);
    template <class Match>
    void scan_chosen(Scanner<Match>& scanner, const Consumer<Match>& consume);
    Position position(size_t offset);
    template <class Match>
    void locate(std::vector<Match>& matches, Position origin);
    template <class Match>
    bool pass_on(std::vector<Match>& matches, const Use<Match>& use) const;
    void find_with_jokers(Position origin, const Use<Position>& use);
    uint64_t count_overlapping();
    Repeats repeats() const;

    Position dropped_ = 0;            // the bytes before the window
    bool symbols_are_bytes_ = false;  // so far
};

}  // namespace needlework
