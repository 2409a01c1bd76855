#include "formats/search.hpp"

#include <algorithm>
#include <utility>

#include "formats/overlaps.hpp"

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

}  // namespace

Search::Search(Question& asked, Settings chosen)
    : question(asked),
      settings(chosen),
      terms(asked, chosen.task, chosen.rules, chosen.ignore_case) {}

template <class Match>
void Search::scan(Scanner<Match>& scanner, const Consumer<Match>& consume) {
    Text& text = terms.text();
    TokenText* const tokens = terms.tokens();
    const Position lag = settings.task == Task::jokers ? terms.length + JokerPattern::lag : 0;
    bool more = true;
    bool wanted = true;
    size_t seen = 0;
    const Consumer<Match> consume_while_wanted = [&](std::vector<Match>& matches) {
        return wanted = consume(matches);
    };
    const NextStretch next = [&] {
        if (!more || !wanted) return string_view();
        more = (text.window().size() > seen || text.extend()) && !text.is_whole();
        const string_view window = text.window();
        symbols_are_bytes_ = !text.source().multibyte();
        const size_t done = scanner.scan(window, !more, consume_while_wanted);
        if (more && wanted) {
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
    if (!settings.no_overlap) return scan(scanner, consume);
    Disjoint disjoint;
    scan<Match>(scanner, [&](std::vector<Match>& matches) {
        keep_if(matches, [&](Match match) {
            return disjoint.takes(dropped_ + start_of(match), terms.extent(pattern_of(match)));
        });
        return matches.empty() || consume(matches);
    });
}

Position Search::position(size_t offset) {
    if (symbols_are_bytes_) return terms.text().base() + offset;
    const Position symbols = terms.text().position(offset);
    // The space after the last token so far would count as one more.
    return terms.tokens() == nullptr ? symbols : std::min(symbols, terms.tokens()->count());
}

template <class Match>
void Search::locate(std::vector<Match>& matches, Position origin) {
    Text& text = terms.text();
    if (!symbols_are_bytes_) {
        for (Match& match : matches) {
            start_of(match) = origin + text.position(static_cast<size_t>(start_of(match)));
        }
    } else {
        const Position base = origin + text.base();
        for (Match& match : matches) start_of(match) += base;
    }
}

/// Returns whether more matches are wanted.
template <class Match>
bool Search::pass_on(std::vector<Match>& matches, const Use<Match>& use) const {
    if (matches.empty()) return true;
    if (settings.stop_after_first) matches.resize(1);
    use(matches);
    return !settings.stop_after_first;
}

Repeats Search::repeats() const {
    return settings.task == Task::distinct_patterns ? Repeats::once : Repeats::each;
}

void Search::find_starts(Position origin, const Use<Position>& use) {
    if (settings.task == Task::jokers) return find_with_jokers(origin, use);
    if (const auto* const known =
            settings.scout == nullptr ? nullptr : settings.scout->starts_of(terms.patterns()[0])) {
        constexpr size_t batch = 1024;
        std::vector<Position> starts;
        for (size_t done = 0; done < known->size(); done += batch) {
            starts.resize(std::min(batch, known->size() - done));
            for (size_t i = 0; i < starts.size(); ++i) starts[i] = origin + (*known)[done + i];
            if (!pass_on(starts, use)) break;
        }
        return;
    }
    scan_chosen<Position>(*settings.make_searcher(terms.patterns()[0]), [&](auto& starts) {
        locate(starts, origin);
        return pass_on(starts, use);
    });
}

void Search::find_with_jokers(Position origin, const Use<Position>& use) {
    JokerPattern pattern{{}, terms.length};
    Length covered = 0;
    const auto forbid_up_to = [&](Length end) {
        if (covered < end && !terms.forbidden.empty()) {
            pattern.pieces.push_back({terms.forbidden, covered, true, end - covered});
        }
        covered = end;
    };
    for (size_t i = 0; i < terms.offsets.size(); ++i) {
        forbid_up_to(terms.offsets[i]);
        pattern.pieces.push_back({terms.patterns()[i], terms.offsets[i]});
        covered += static_cast<Length>(terms.text().source().characters(terms.patterns()[i]));
    }
    forbid_up_to(terms.length);

    Disjoint disjoint;
    const auto searcher =
        joker_searcher(pattern, [this](size_t offset) { return position(offset); });
    scan<Position>(*searcher, [&](std::vector<Position>& starts) {
        if (settings.no_overlap) {
            keep_if(starts, [&](Position start) { return disjoint.takes(start, terms.length); });
        }
        for (Position& start : starts) start += origin;
        return pass_on(starts, use);
    });
}

void Search::find_set(Position origin, const Use<SetMatch>& use) {
    const auto searcher = settings.no_overlap ? longest_searcher(terms.patterns())
                                              : set_searcher(terms.patterns(), repeats());
    const bool only_overlapping = settings.task == Task::overlaps;
    const auto symbols = only_overlapping ? terms.characters() : std::vector<std::u32string>();
    Overlapping overlapping;
    scan_chosen<SetMatch>(*searcher, [&](std::vector<SetMatch>& matches) {
        locate(matches, origin);
        if (!only_overlapping) return pass_on(matches, use);
        std::vector<SetMatch> kept;
        for (const SetMatch match : matches) {
            overlapping.add(match, symbols[match.pattern].size(),
                            [&](SetMatch m) { kept.push_back(m); });
        }
        return pass_on(kept, use);
    });
}

void Search::find_covered(const std::function<void(size_t begin, size_t end)>& use) {
    scan_chosen<SetMatch>(*longest_searcher(terms.patterns()), [&](auto& matches) {
        for (const SetMatch match : matches) {
            const auto begin = static_cast<size_t>(dropped_ + match.start);
            use(begin, begin + terms.extent(match.pattern));
        }
        return true;
    });
}

std::vector<Occurrences> Search::count_set() {
    const auto searcher = longest_searcher(terms.patterns());
    std::vector<Occurrences> as_longest(terms.patterns().size());
    scan_chosen<SetMatch>(*searcher, [&](auto& matches) {
        for (const SetMatch match : matches) {
            Occurrences& found = as_longest[match.pattern];
            if (found.count++ == 0) found.first = position(static_cast<size_t>(match.start));
        }
        return true;
    });
    return settings.no_overlap ? as_longest : searcher->with_prefixes(as_longest, repeats());
}

/// Matches with one start overlap each other. So the only ones to leave out are those that have
/// their start to themselves, and meet the longest match of no other start.
uint64_t Search::count_overlapping() {
    const auto searcher = longest_searcher(terms.patterns());
    const std::vector<bool> shares_start = has_prefix_in_set(terms.patterns());
    std::vector<Occurrences> as_longest(terms.patterns().size());
    Overlapping overlapping;
    uint64_t lone = 0;
    scan<SetMatch>(*searcher, [&](std::vector<SetMatch>& matches) {
        for (const SetMatch match : matches) {
            ++as_longest[match.pattern].count;
            lone += shares_start[match.pattern] ? 0U : 1U;
            overlapping.add({dropped_ + match.start, match.pattern}, terms.extent(match.pattern),
                            [&](SetMatch met) { lone -= shares_start[met.pattern] ? 0U : 1U; });
        }
        return true;
    });
    uint64_t count = 0;
    for (const Occurrences found : searcher->with_prefixes(as_longest, Repeats::each))
        count += found.count;
    return count - lone;
}

uint64_t Search::count_matches() {
    uint64_t count = 0;
    const auto add = [&](const auto& matches) { count += matches.size(); };
    if (settings.task == Task::one_pattern || settings.task == Task::jokers) {
        find_starts(0, add);
    } else if (settings.task == Task::overlaps) {
        count = count_overlapping();
    } else {
        for (const Occurrences found : count_set()) count += found.count;
    }
    return count;
}

}  // namespace needlework
