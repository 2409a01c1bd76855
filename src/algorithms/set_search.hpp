// Lists the matches of a set in order of start, although the automaton finds them by their ends.
// All the words at one start are prefixes of the longest, so it is enough to keep that one for each
// start of a block, and the matches themselves are never stored or sorted.
#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "algorithms/dense_automaton.hpp"

namespace needlework {

class SetSearcher final : public Scanner<SetMatch> {
public:
    SetSearcher(const std::vector<string_view>& patterns, Repeats repeats,
                size_t max_cells = DenseAutomaton::default_cells)
        : automaton_(patterns, max_cells),
          repeats_(repeats),
          lists_(automaton_.trie.words.size()) {}

    size_t scan(string_view window, bool last, const Consumer<SetMatch>& consume) override {
        const size_t longest = automaton_.longest();
        if (longest == 0) return window.size();
        // A block reads on into the next one. Blocks at least that long keep the whole linear.
        if (!last && window.size() < 2 * longest) return 0;
        const size_t starts = last ? window.size() : window.size() - (longest - 1);
        const size_t block = std::max(walk_size, 2 * longest) - (longest - 1);
        Batch<SetMatch> report(consume);
        for (size_t begin = 0; begin < starts; begin += block) {
            const size_t size = std::min(block, starts - begin);
            find_longest(window.substr(begin, size + longest - 1), size);
            if (!report_block(begin, size, report)) break;
        }
        report.flush();
        return starts;
    }

private:
    static constexpr size_t walk_size = size_t{1} << 15;  // a block and what it reads on into

    /// A stretch of pool_, empty until it is needed.
    struct List {
        size_t begin = 0, end = 0;
    };

    void find_longest(string_view text, size_t starts) {
        if (longest_at_.size() < text.size()) {
            longest_at_.resize(text.size());
            marks_.resize(text.size() / 64 + 1);
        }
        automaton_.walk(text, 0, [&](size_t end, State state) {
            automaton_.for_each_word(state, [&](WordId word) {
                const size_t start = end - automaton_.trie.words[word].length;
                if (start >= starts) return;
                longest_at_[start] = std::max(longest_at_[start], word);
                marks_[start / 64] |= uint64_t{1} << start % 64;
            });
        });
    }

    bool report_block(size_t begin, size_t size, Batch<SetMatch>& report) {
        for (size_t group = 0; group * 64 < size; ++group) {
            for (auto bits = std::exchange(marks_[group], 0); bits != 0; bits &= bits - 1) {
                const size_t start = group * 64 + lowest_bit(bits);
                const List list = prefixes_of(std::exchange(longest_at_[start], 0));
                const auto match = [at = begin + start, from = &pool_[list.begin]](size_t i) {
                    return SetMatch{at, from[i]};
                };
                if (!report.add(list.end - list.begin, match)) return false;
            }
        }
        return true;
    }

    /// The indexes, ascending, of the patterns that `word` begins with, its own included.
    List prefixes_of(WordId word) {
        if (lists_[word].end == 0) make_list(word);
        return lists_[word];
    }

    void make_list(WordId word) {
        const Trie<char>& trie = automaton_.trie;
        if (pool_.size() > trie.size() + trie.order.size()) {  // keeps memory linear in the set
            pool_.clear();
            lists_.assign(lists_.size(), List{});
        }
        const size_t begin = pool_.size();
        for (WordId id = word; id != 0; id = trie.words[id].longest_prefix) {
            const Word& prefix = trie.words[id];
            const Length last = repeats_ == Repeats::each ? prefix.last : prefix.first + 1;
            pool_.insert(pool_.end(), trie.order.data() + prefix.first, trie.order.data() + last);
        }
        std::sort(pool_.data() + begin, pool_.data() + pool_.size());
        lists_[word] = {begin, pool_.size()};
    }

    DenseAutomaton automaton_;
    Repeats repeats_;
    std::vector<WordId> longest_at_;  // for each start of the block
    std::vector<uint64_t> marks_;     // a bit for each start that has a word
    std::vector<List> lists_;         // for each word
    std::vector<Length> pool_;
};

}  // namespace needlework
