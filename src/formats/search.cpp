#include "formats/search.hpp"

#include <utility>

namespace needlework {

namespace {

Position& start_of(Position& match) { return match; }
Position& start_of(SetMatch& match) { return match.start; }

}  // namespace

Search::Search(Question& asked, Task given, Settings chosen)
    : question(asked), task(given), settings(chosen) {}

template <class Match>
void Search::scan(Scanner<Match>& scanner, const Consumer<Match>& consume) {
    Text& text = question.text;
    bool going = true;
    size_t seen = 0;
    const Consumer<Match> consume_while_wanted = [&](std::vector<Match>& matches) {
        return going = consume(matches);
    };
    const NextStretch next = [&] {
        if (!going) return string_view();
        going = (text.window().size() > seen || text.extend()) && !text.is_whole();
        const string_view window = text.window();
        const size_t done = scanner.scan(window, !going, consume_while_wanted);
        if (going) text.drop(done);
        return window.substr(std::exchange(seen, window.size() - done));
    };
    if (watch) std::exchange(watch, nullptr)(next);
    while (going) next();
}

template <class Match>
void Search::locate(std::vector<Match>& matches, Position origin) {
    Text& text = question.text;
    if (text.source().multibyte()) {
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
    if (settings.stop_after_first) matches.resize(1);
    use(matches);
    return !settings.stop_after_first;
}

Repeats Search::repeats() const {
    return task == Task::distinct_patterns ? Repeats::once : Repeats::each;
}

void Search::find_starts(Position origin, const Use<Position>& use) {
    if (task == Task::jokers) return find_with_jokers(origin, use);
    scan<Position>(*settings.make_searcher(question.patterns[0]), [&](auto& starts) {
        locate(starts, origin);
        return pass_on(starts, use);
    });
}

void Search::find_with_jokers(Position origin, const Use<Position>& use) {
    JokerPattern pattern{{}, question.whole_length};
    for (size_t i = 0; i < question.patterns.size(); ++i) {
        pattern.pieces.push_back({question.patterns[i], question.piece_offsets[i]});
    }
    const auto position = [&](size_t offset) { return question.text.position(offset); };
    scan<Position>(*joker_searcher(pattern, position), [&](auto& starts) {
        for (Position& start : starts) start += origin;
        return pass_on(starts, use);
    });
}

void Search::find_set(Position origin, const Use<SetMatch>& use) {
    scan<SetMatch>(*set_searcher(question.patterns, repeats()), [&](auto& matches) {
        locate(matches, origin);
        return pass_on(matches, use);
    });
}

std::vector<Occurrences> Search::count_set() {
    const auto searcher = longest_searcher(question.patterns);
    std::vector<Occurrences> as_longest(question.patterns.size());
    scan<SetMatch>(*searcher, [&](auto& matches) {
        for (const SetMatch match : matches) {
            Occurrences& found = as_longest[match.pattern];
            if (found.count++ > 0) continue;
            found.first = question.text.position(static_cast<size_t>(match.start));
        }
        return true;
    });
    return searcher->with_prefixes(as_longest, repeats());
}

uint64_t Search::count_matches() {
    uint64_t count = 0;
    if (task == Task::one_pattern || task == Task::jokers) {
        find_starts(0, [&](const std::vector<Position>& starts) { count += starts.size(); });
    } else {
        for (const Occurrences found : count_set()) count += found.count;
    }
    return count;
}

}  // namespace needlework
