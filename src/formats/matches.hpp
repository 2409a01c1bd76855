// Runs the algorithms over a question's text, and turns their byte offsets into positions.
#pragma once

#include <utility>
#include <vector>

#include "algorithms/joker.hpp"
#include "formats/question.hpp"

namespace needlework {

inline Position& start_of(Position& match) { return match; }

inline Position& start_of(SetMatch& match) { return match.start; }

/// Feeds the text to a scanner. `use` gets the matches in batches, counted in characters from
/// `origin`, and returns whether it wants more.
template <class Match, class Use>
void scan_text(Text& text, Scanner<Match>& scanner, Position origin, Use use) {
    bool wanted = true;
    const Consumer<Match> consume = [&](std::vector<Match>& matches) {
        if (text.source().multibyte()) {
            for (Match& match : matches) {
                start_of(match) = origin + text.position(static_cast<size_t>(start_of(match)));
            }
        } else {
            const Position base = origin + text.base();
            for (Match& match : matches) start_of(match) += base;
        }
        return wanted = use(matches);
    };
    for (bool more = true; more && wanted;) {
        more = text.extend();
        const size_t done = scanner.scan(text.window(), !more, consume);
        if (wanted) text.drop(done);
    }
}

/// Passes non-empty batches on to `use`, as many matches as the job wants.
template <class Use>
auto as_wanted(const Job& job, Use& use) {
    return [&](auto& matches) {
        if (job.stop_after_first) matches.resize(1);
        use(matches);
        return !job.stop_after_first;
    };
}

template <class Use>
void find_pattern(Job& job, Position origin, Use use) {
    const auto searcher = job.make_searcher(job.question.patterns[0]);
    scan_text(job.question.text, *searcher, origin, as_wanted(job, use));
}

template <class Use>
void find_set(Job& job, Repeats repeats, Position origin, Use use) {
    const auto searcher = set_searcher(job.question.patterns, repeats);
    scan_text(job.question.text, *searcher, origin, as_wanted(job, use));
}

inline std::vector<Occurrences> count_set(Job& job, Repeats repeats) {
    Text& text = job.question.text;
    size_t given = 0;
    return count_occurrences(job.question.patterns, repeats, [&] {
        text.drop(given);
        if (text.window().empty()) text.extend();
        given = text.window().size();
        return text.window();
    });
}

/// Finds a pattern with jokers by its pieces.
template <class Use>
void find_with_jokers(Job& job, Position origin, Use use) {
    Question& question = job.question;
    const Position length = question.text.source().characters(question.text.whole());
    if (question.whole_length == 0 || question.whole_length > length) return;
    const auto pass_on = as_wanted(job, use);
    std::vector<Position> starts;
    if (question.patterns.empty()) {  // jokers alone match wherever they fit
        for (Position start = 0; start + question.whole_length <= length; ++start) {
            starts.assign(1, origin + start);
            if (!pass_on(starts)) break;
        }
        return;
    }
    JokerTally tally(question.piece_offsets, question.whole_length, length);
    const auto searcher = set_searcher(question.patterns, Repeats::each);
    scan_text(question.text, *searcher, 0, [&](const std::vector<SetMatch>& pieces) {
        starts.clear();
        for (const SetMatch piece : pieces) {
            if (const auto start = tally.vote(piece)) starts.push_back(origin + *start);
        }
        return starts.empty() || pass_on(starts);
    });
}

}  // namespace needlework
