// The matches of a set, from the longest pattern at each start: listed with its prefixes, so that
// they are never stored or sorted, or counted without being listed.
#pragma once

#include <algorithm>
#include <vector>

#include "algorithms/tuned/longest_search.hpp"

namespace needlework {

class SetSearcher final : public Scanner<SetMatch> {
public:
    SetSearcher(const std::vector<string_view>& patterns, Repeats repeats,
                size_t max_cells = BackwardAutomaton::default_cells)
        : search_(patterns, max_cells), repeats_(repeats), lists_(patterns.size()) {}

    size_t scan(string_view window, bool last, const Consumer<SetMatch>& consume) override {
        Batch<SetMatch> report(consume);
        const size_t done = search_.scan(window, last, [&](size_t start, Length longest) {
            if (lists_[longest].size == 0) make_list(longest);
            const List list = lists_[longest];
            return report.add(list.size, [start, from = &pool_[list.begin]](size_t i) {
                return SetMatch{start, from[i]};
            });
        });
        report.flush();
        return done;
    }

    void peek(string_view window, const Consumer<SetMatch>& consume) override {
        scan(window, true, consume);
    }

private:
    /// A stretch of pool_, empty until it is needed.
    struct List {
        Length begin = 0, size = 0;
    };

    /// Lists the indexes, ascending, of the patterns that `longest` begins with, its own included.
    void make_list(Length longest) {
        const BackwardAutomaton& automaton = search_.automaton();
        const std::vector<Length>& next_copy = automaton.trie().next_copy;
        if (pool_.size() >
            automaton.trie().size() + lists_.size()) {  // keeps memory linear in the set
            pool_.clear();
            lists_.assign(lists_.size(), List{});
        }
        const auto begin = static_cast<Length>(pool_.size());
        for (Length prefix = longest; prefix != no_pattern; prefix = automaton.shorter(prefix)) {
            for (Length copy = prefix; copy != no_pattern; copy = next_copy[copy]) {
                pool_.push_back(copy);
                if (repeats_ == Repeats::once) break;
            }
        }
        std::sort(pool_.data() + begin, pool_.data() + pool_.size());
        lists_[longest] = {begin, static_cast<Length>(pool_.size() - begin)};
    }

    LongestSearch search_;
    Repeats repeats_;
    std::vector<List> lists_;  // for each pattern
    std::vector<Length> pool_;
};

class LongestMatches final : public LongestSearcher {
public:
    explicit LongestMatches(const std::vector<string_view>& patterns) : search_(patterns) {}

    size_t scan(string_view window, bool last, const Consumer<SetMatch>& consume) override {
        Batch<SetMatch> report(consume);
        const size_t done = search_.scan(window, last, [&](size_t start, Length pattern) {
            return report({start, pattern});
        });
        report.flush();
        return done;
    }

    void peek(string_view window, const Consumer<SetMatch>& consume) override {
        scan(window, true, consume);
    }

    /// A pattern's prefixes are no longer than it, so crediting all of them is linear in the set.
    std::vector<Occurrences> with_prefixes(const std::vector<Occurrences>& as_longest,
                                           Repeats repeats) const override {
        const BackwardAutomaton& automaton = search_.automaton();
        const std::vector<Length>& next_copy = automaton.trie().next_copy;
        std::vector<Occurrences> all(as_longest.size());
        for (Length longest = 0; longest < all.size(); ++longest) {
            if (as_longest[longest].count == 0) continue;
            for (Length prefix = longest; prefix != no_pattern;
                 prefix = automaton.shorter(prefix)) {
                all[prefix].add(as_longest[longest]);
            }
        }
        for (Length i = 0; i < all.size() && repeats == Repeats::each; ++i) {
            if (next_copy[i] != no_pattern) all[next_copy[i]] = all[i];
        }
        return all;
    }

private:
    LongestSearch search_;
};

}  // namespace needlework
