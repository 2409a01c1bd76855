// The matches of a set, from the longest pattern at each start: listed with its prefixes, so that
// they are never stored or sorted, or counted without being listed. Both searchers borrow the
// vector of patterns.
#pragma once

#include <algorithm>
#include <vector>

#include "algorithms/tuned/longest_search.hpp"

namespace needlework {

class SetSearcher : public Scanner<SetMatch> {
public:
    SetSearcher(const std::vector<string_view>& patterns, Repeats repeats,
                size_t max_cells = BackwardAutomaton::default_cells)
        : search_(patterns, max_cells), repeats_(repeats), patterns_(patterns.size()) {}

    size_t scan(string_view window, bool last, const Consumer<SetMatch>& consume) override {
        Batch<SetMatch> report(consume);
        const size_t done = search_.scan(window, last, [&](size_t start, Length longest) {
            // In a long list, looking up that a pattern has no prefix would miss the cache.
            if (search_.is_known_to_be_alone(longest)) return report({start, longest});
            if (lists_.empty() || lists_[longest].size == 0) make_list(longest);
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
        // Starting afresh keeps memory linear in the set.
        if (lists_.empty() || pool_.size() > search_.set_size()) {
            pool_.clear();
            lists_.assign(patterns_, List{});
        }
        const auto begin = static_cast<Length>(pool_.size());
        for (Length prefix = longest; prefix != no_pattern; prefix = search_.shorter(prefix)) {
            for (Length copy = prefix; copy != no_pattern; copy = search_.next_copy(copy)) {
                pool_.push_back(copy);
                if (repeats_ == Repeats::once) break;
            }
        }
        std::sort(pool_.data() + begin, pool_.data() + pool_.size());
        lists_[longest] = {begin, static_cast<Length>(pool_.size() - begin)};
    }

    LongestSearch search_;
    Repeats repeats_;
    size_t patterns_;
    std::vector<List> lists_;  // for each pattern, once one is needed
    std::vector<Length> pool_;
};

class LongestMatches : public LongestSearcher {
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
        std::vector<Occurrences> all(as_longest.size());
        for (Length longest = 0; longest < all.size(); ++longest) {
            if (as_longest[longest].count == 0) continue;
            for (Length prefix = longest; prefix != no_pattern; prefix = search_.shorter(prefix)) {
                all[prefix].add(as_longest[longest]);
            }
        }
        for (Length i = 0; i < all.size() && repeats == Repeats::each; ++i) {
            if (all[i].count == 0) continue;
            if (const Length copy = search_.next_copy(i); copy != no_pattern) all[copy] = all[i];
        }
        return all;
    }

private:
    LongestSearch search_;
};

}  // namespace needlework
