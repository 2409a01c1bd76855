// Counts the matches of a set without listing them. Each place is credited only to the longest word
// that ends there; afterwards every word hands its credit down its output link.
#pragma once

#include <algorithm>
#include <limits>
#include <string_view>
#include <vector>

#include "algorithms/dense_automaton.hpp"

namespace needlework {

class SetCounter {
public:
    explicit SetCounter(const std::vector<string_view>& patterns)
        : automaton_(patterns), credits_(automaton_.trie.words.size()) {}

    void feed(string_view piece) {
        state_ = automaton_.walk(piece, state_, [&](size_t end, State state) {
            credits_[automaton_.ending[state]].add({1, fed_ + end});
        });
        fed_ += piece.size();
    }

    /// The result for each pattern. Call it once, after the last piece.
    std::vector<Occurrences> finish(Repeats repeats) {
        const Trie<char>& trie = automaton_.trie;
        std::vector<Occurrences> result(trie.order.size());
        for (size_t id = credits_.size() - 1; id > 0; --id) {  // longer words first
            const Word& word = trie.words[id];
            const Credit credit = credits_[id];
            if (credit.count == 0) continue;
            credits_[word.longest_suffix].add(credit);
            const Length last = repeats == Repeats::each ? word.last : word.first + 1;
            for (Length i = word.first; i < last; ++i) {
                result[trie.order[i]] = {credit.count, credit.first_end - word.length};
            }
        }
        return result;
    }

private:
    struct Credit {
        uint64_t count = 0;
        Position first_end = std::numeric_limits<Position>::max();

        void add(Credit other) {
            count += other.count;
            first_end = std::min(first_end, other.first_end);
        }
    };

    DenseAutomaton automaton_;
    std::vector<Credit> credits_;  // for each word
    State state_ = 0;
    Position fed_ = 0;
};

}  // namespace needlework
