// The trie of a set of patterns, built a level at a time. States are thus numbered breadth first:
// a state's children are neighbours, and every shallower state comes before it.
#pragma once

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

#include "algorithms/common.hpp"

namespace needlework {

/// A prefix of some pattern. 0 is the root, the empty prefix.
using State = Length;

/// A distinct non-empty pattern. 0 means none, and a longer word has a greater number.
using WordId = Length;

struct Word {
    State state = 0;
    Length length = 0;
    Length first = 0, last = 0;  // Trie::order[first..last) are the patterns that spell it
    WordId longest_prefix = 0;   // the longest other word that it begins with
    WordId longest_suffix = 0;   // and that it ends with: its output link
};

/// Step: the trie has a new state.
struct StateAdded {
    State state, parent;
    std::uint32_t label;
};

template <class Char>
class Trie {
public:
    std::vector<Char> label{Char{}};  // on the edge into each state
    std::vector<State> first_child;   // state s has the children [first_child[s], first_child[s+1])
    std::vector<Word> words{Word{}};
    std::vector<Length> order;  // pattern indexes; those of one word are adjacent and ascend

    template <class Observer>
    Trie(const std::vector<View<Char>>& patterns, Observer&& observe)
        : order(checked_length(patterns.size())) {
        uint64_t total = 1;
        for (const View<Char> pattern : patterns) total += pattern.size();
        label.reserve(checked_length(total));
        first_child.reserve(label.capacity() + 1);
        words.reserve(patterns.size() + 1);
        std::iota(order.begin(), order.end(), Length{0});

        std::vector<Group> level{{0, static_cast<Length>(order.size()), 0}};
        std::vector<Group> next_level;
        for (Length depth = 0; !level.empty(); ++depth) {
            const auto key = [&](Length pattern) -> Length {
                return depth == patterns[pattern].size() ? 0 : 1 + code(patterns[pattern][depth]);
            };
            for (const Group& group : level) branch(group, depth, key, next_level, observe);
            level.swap(next_level);
            next_level.clear();
        }
        first_child.push_back(size());
    }

    State size() const { return static_cast<State>(label.size()); }

    /// The child of `state` along `c`, or 0.
    State child(State state, Char c) const {
        for (State next = first_child[state]; next != first_child[state + 1]; ++next) {
            if (label[next] == c) return next;
        }
        return 0;
    }

private:
    /// The patterns order[first..last) that pass through one state, and the last word on the way.
    struct Group {
        Length first, last;
        WordId word;
    };

    /// Gives the next state its word and children. A pattern's key is 0 if it ends at this depth,
    /// or else 1 + its next character.
    template <class Key, class Observer>
    void branch(Group group, Length depth, Key key, std::vector<Group>& next_level,
                Observer& observe) {
        const auto state = static_cast<State>(first_child.size());
        first_child.push_back(size());
        if (group.last - group.first > 1) sort_group(group, key);
        for (Length first = group.first, last = 0; first < group.last; first = last) {
            const Length shared = key(order[first]);
            last = first + 1;
            while (last < group.last && key(order[last]) == shared) ++last;
            if (shared != 0) {
                observe(StateAdded{size(), state, shared - 1});
                label.push_back(static_cast<Char>(shared - 1));
                next_level.push_back({first, last, group.word});
            } else if (depth > 0) {
                words.push_back({state, depth, first, last, group.word});
                group.word = static_cast<WordId>(words.size() - 1);
            }
        }
    }

    /// A stable sort by key; large groups of bytes are counted, which keeps the build linear.
    template <class Key>
    void sort_group(Group group, Key key) {
        constexpr Length min_counted = 32;
        keyed_.clear();
        for (Length i = group.first; i < group.last; ++i) {
            keyed_.push_back(uint64_t{key(order[i])} << 32 | order[i]);
        }
        if (sizeof(Char) > 1 || keyed_.size() < min_counted) {
            std::sort(keyed_.begin(), keyed_.end());
            for (const uint64_t item : keyed_) order[group.first++] = static_cast<Length>(item);
            return;
        }
        std::array<Length, 258> place{group.first};
        for (const uint64_t item : keyed_) ++place[static_cast<Length>(item >> 32) + 1];
        std::partial_sum(place.begin(), place.end(), place.begin());
        for (const uint64_t item : keyed_) {
            order[place[static_cast<Length>(item >> 32)]++] = static_cast<Length>(item);
        }
    }

    std::vector<uint64_t> keyed_;
};

}  // namespace needlework
