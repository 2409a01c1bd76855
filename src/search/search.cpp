#include "search/search.hpp"

#include <algorithm>
#include <utility>

#include "search/overlaps.hpp"

namespace needlework {

namespace {

Position& start_of(Position& match) { return match; }
Position& start_of(SetMatch& match) { return match.start; }

Length pattern_of(Position /*match*/) { return 0; }
Length pattern_of(SetMatch match) { return match.pattern; }

template <class Match, class Wanted>
void keep_if(std::vector<Match>& matches, Wanted wanted) {
    size_t kept = 0;
    for (const Match& match : matches) {
        if (wanted(match)) matches[kept++] = match;
    }
    matches.resize(kept);
}

/// Counts a searcher's matches, and reports none.
class Counter final : public Searcher {
public:
    Counter(std::unique_ptr<Searcher> searcher, uint64_t& total)
        : searcher_(std::move(searcher)), total_(total) {}

    size_t scan(string_view window, bool last, const Consumer<Position>& /*consume*/) override {
        return searcher_->count(window, last, total_);
    }

private:
    std::unique_ptr<Searcher> searcher_;
    uint64_t& total_;
};

}  // namespace

Search::Search(ParsedInput& input, const SearchOptions& chosen)
    : parsed(input), options(chosen), query(input, chosen) {
    // Tables take many times the pattern's size. A set has seen to this as it was read.
    constexpr size_t large_pattern = 1 << 16, large_joker_pattern = 1 << 9;
    const size_t large = uses_sieve() ? large_joker_pattern : large_pattern;
    if (options.task != Task::shift && !parsed.patterns.empty() &&
        parsed.patterns[0].size() >= large)
        sys::move_heap_to_huge_pages();
}

/// The one loop that feeds a text to a scanner.
template <class Match>
void Search::scan(Scanner<Match>& scanner, const Consumer<Match>& consume) {
    Text& text = query.text();
    TokenText* const tokens = query.tokens();
    const bool is_sieved = uses_sieve();
    const Position lag = is_sieved ? query.length + JokerPattern::lag : 0;
    // Only the sieve counts its starts from the beginning of the text.
    const auto start_in_text = [&](Match match) {
        return start_of(match) + (is_sieved ? 0 : dropped_);
    };
    has_searched_ = true;
    bool wanted = true;
    Position unreported = 0;  // the starts before this were reported in a pause

    const Consumer<Match> consume_new = [&](std::vector<Match>& matches) {
        has_found_ = true;
        if (start_in_text(matches.front()) < unreported)
            keep_if(matches, [&](Match match) { return start_in_text(match) >= unreported; });
        return wanted = matches.empty() || consume(matches);
    };
    const auto pause = [&] {
        std::optional<Position> open;
        Position reported = unreported;
        scanner.peek(text.window(), [&](std::vector<Match>& matches) {
            if (!is_sieved) {
                if (!open_matches_) open_matches_.emplace(query.patterns());
                if (!open) open = open_matches_->first_open(text.window());
                keep_if(matches, [&](Match match) { return start_of(match) < *open; });
            }
            if (matches.empty()) return false;
            reported = std::max(reported, start_in_text(matches.back()) + 1);
            return consume_new(matches);
        });
        unreported = reported;
        on_pause();
    };

    bool ended = false;
    size_t seen = 0;  // of the window's bytes
    const NextChunk next = [&] {
        while (wanted && !ended && !text.ended() && text.window().size() == seen) {
            if (text.is_idle()) pause();
            if (wanted) text.extend();
        }
        if (!wanted || ended) return string_view();
        ended = text.ended();
        const string_view window = text.window();
        const size_t done = scanner.scan(window, ended, consume_new);
        if (wanted && !ended) {
            text.drop(done);
            dropped_ += done;
            if (tokens != nullptr) tokens->forget_places_before(std::max(position(0), lag) - lag);
        }
        return window.substr(std::exchange(seen, window.size() - done));
    };
    if (watch) std::exchange(watch, nullptr)(next);
    while (!next().empty()) continue;
    if (wanted && tokens != nullptr && tokens->fault()) throw Failure(*tokens->fault());
}

/// Scans for the matches that --no-overlap leaves, if it is given. They count from the window.
template <class Match>
void Search::scan_chosen(Scanner<Match>& scanner, const Consumer<Match>& consume) {
    if (!options.no_overlap) return scan(scanner, consume);
    Disjoint disjoint;
    scan<Match>(scanner, [&](std::vector<Match>& matches) {
        keep_if(matches, [&](Match match) {
            return disjoint.takes(dropped_ + start_of(match), query.extent(pattern_of(match)));
        });
        return matches.empty() || consume(matches);
    });
}

Position Search::position(size_t offset) {
    const Position symbols = query.text().position(offset);
    // The space after the last token so far would count as one more.
    return query.tokens() == nullptr ? symbols : std::min(symbols, query.tokens()->count());
}

template <class Match>
void Search::locate(std::vector<Match>& matches, Position origin) {
    query.text().locate(
        matches, [](Match& match) -> Position& { return start_of(match); }, origin);
}

/// Returns whether more matches are wanted.
template <class Match>
bool Search::pass_on(std::vector<Match>& matches, const MatchCallback<Match>& callback) const {
    if (matches.empty()) return true;
    if (options.stop_after_first) matches.resize(1);
    callback(matches);
    return !options.stop_after_first;
}

Repeats Search::repeats() const {
    return options.task == Task::distinct_patterns ? Repeats::once : Repeats::each;
}

bool Search::uses_sieve() const { return options.task == Task::jokers && !query.is_short; }

std::unique_ptr<Searcher> Search::make_searcher() {
    if (options.task != Task::jokers) return options.make_searcher(query.patterns()[0]);
    if (query.is_short) {
        return query.text().encoding() == Encoding::utf8
                   ? utf8_joker_searcher(query.joker_pattern())
                   : short_joker_searcher(query.joker_pattern());
    }
    if (query.tokens() == nullptr) {
        return joker_searcher(query.joker_pattern(), [&text = query.text()](size_t offset) {
            return text.position(offset);
        });
    }
    return joker_searcher(query.joker_pattern(),
                          [this](size_t offset) { return position(offset); });
}

std::unique_ptr<Scanner<SetMatch>> Search::make_set_searcher() const {
    const std::vector<string_view>& patterns = query.patterns();
    if (options.no_overlap) return borrowing_longest_searcher(patterns);
    // So many comparisons take about as long as building the smallest automaton.
    constexpr uint64_t few_comparisons = 2048;
    const Text& text = query.text();
    if (text.ended() && uint64_t{text.window().size()} * patterns.size() <= few_comparisons &&
        repeats() == Repeats::each)
        return direct_set_searcher(patterns);
    return borrowing_set_searcher(patterns, repeats());
}

void Search::find_starts(Position origin, const MatchCallback<Position>& callback) {
    if (options.task == Task::jokers) return find_jokers(origin, callback);
    scan_chosen<Position>(*make_searcher(), [&](auto& starts) {
        locate(starts, origin);
        return pass_on(starts, callback);
    });
}

/// The matches of a joker pattern differ in bytes, so --no-overlap compares them in symbols.
void Search::find_jokers(Position origin, const MatchCallback<Position>& callback) {
    Disjoint disjoint;
    scan<Position>(*make_searcher(), [&](std::vector<Position>& starts) {
        if (uses_sieve()) {
            for (Position& start : starts) start += origin;
        } else {
            locate(starts, origin);
        }
        if (options.no_overlap) {
            keep_if(starts, [&](Position start) { return disjoint.takes(start, query.length); });
        }
        return pass_on(starts, callback);
    });
}

void Search::find_set(Position origin, const MatchCallback<SetMatch>& callback) {
    const auto searcher = make_set_searcher();
    const bool only_overlapping = options.task == Task::overlaps;
    const auto symbols = only_overlapping ? query.characters() : std::vector<std::u32string>();
    Overlapping overlapping;
    scan_chosen<SetMatch>(*searcher, [&](std::vector<SetMatch>& matches) {
        locate(matches, origin);
        if (!only_overlapping) return pass_on(matches, callback);
        std::vector<SetMatch> kept;
        for (const SetMatch match : matches) {
            overlapping.add(match, symbols[match.pattern].size(),
                            [&](SetMatch m) { kept.push_back(m); });
        }
        return pass_on(kept, callback);
    });
}

void Search::find_covered(const std::function<void(size_t begin, size_t end)>& callback) {
    scan_chosen<SetMatch>(*borrowing_longest_searcher(query.patterns()), [&](auto& matches) {
        for (const SetMatch match : matches) {
            const auto begin = static_cast<size_t>(dropped_ + match.start);
            callback(begin, begin + query.extent(match.pattern));
        }
        return true;
    });
}

std::vector<Occurrences> Search::count_set() {
    const auto searcher = borrowing_longest_searcher(query.patterns());
    std::vector<Occurrences> as_longest(query.patterns().size());
    scan_chosen<SetMatch>(*searcher, [&](auto& matches) {
        for (const SetMatch match : matches) {
            Occurrences& found = as_longest[match.pattern];
            if (found.count++ == 0) found.first = position(static_cast<size_t>(match.start));
        }
        return true;
    });
    return options.no_overlap ? as_longest : searcher->with_prefixes(as_longest, repeats());
}

/// Matches with one start overlap each other. So the only ones to leave out are those that have
/// their start to themselves, and meet the longest match of no other start.
uint64_t Search::count_overlapping() {
    const auto searcher = borrowing_longest_searcher(query.patterns());
    const std::vector<bool> shares_start = has_prefix_in_set(query.patterns());
    std::vector<Occurrences> as_longest(query.patterns().size());
    Overlapping overlapping;
    uint64_t lone = 0;
    scan<SetMatch>(*searcher, [&](std::vector<SetMatch>& matches) {
        for (const SetMatch match : matches) {
            ++as_longest[match.pattern].count;
            lone += shares_start[match.pattern] ? 0U : 1U;
            overlapping.add({dropped_ + match.start, match.pattern}, query.extent(match.pattern),
                            [&](SetMatch met) { lone -= shares_start[met.pattern] ? 0U : 1U; });
        }
        return true;
    });
    uint64_t count = 0;
    for (const Occurrences found : searcher->with_prefixes(as_longest, Repeats::each))
        count += found.count;
    return count - lone;
}

std::optional<Position> Search::find_shift() {
    const std::optional<size_t> shift = cyclic_shift(query.text().whole(), query.patterns()[0]);
    has_searched_ = true;
    has_found_ = shift.has_value();
    return shift ? std::optional(position(*shift)) : std::nullopt;
}

uint64_t Search::count_matches() {
    uint64_t count = 0;
    const bool is_one = options.task == Task::one_pattern || options.task == Task::jokers;
    if (is_one && (options.no_overlap || options.stop_after_first)) {
        find_starts(0, [&](const std::vector<Position>& starts) { count += starts.size(); });
    } else if (is_one) {
        Counter counter(make_searcher(), count);
        scan<Position>(counter, nullptr);
        has_found_ = count > 0;
    } else if (options.task == Task::overlaps) {
        count = count_overlapping();
    } else {
        for (const Occurrences found : count_set()) count += found.count;
    }
    return count;
}

}  // namespace needlework
