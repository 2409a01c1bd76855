// The trie of the reversed patterns, built a level at a time. States are thus numbered breadth
// first: a state's children are neighbours, and every shallower state comes before it.
#pragma once

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

#include "algorithms/tuned/common.hpp"

namespace needlework {

/// A suffix of some pattern. 0 is the root, the empty suffix.
using State = Length;

constexpr Length no_pattern = ~Length{0};

class Trie {
public:
    std::vector<char> label{0};      // on the edge into each state
    std::vector<State> first_child;  // state s has the children [first_child[s], first_child[s+1])
    std::vector<State> first_at_depth;
    std::vector<Length> pattern;    // for each state, the first that spells it, or no_pattern
    std::vector<Length> next_copy;  // for each pattern, the next that is equal, or no_pattern

    explicit Trie(const std::vector<string_view>& patterns)
        : next_copy(checked_length(patterns.size()), no_pattern), items_(patterns.size()) {
        uint64_t total = 1;
        for (Length i = 0; i < patterns.size(); ++i) {
            total += patterns[i].size();
            items_[i].index = i;
        }
        label.reserve(checked_length(total));
        first_child.reserve(label.capacity() + 1);
        pattern.reserve(label.capacity());

        // The items of a level's states are adjacent, and each state's end is in `ends`.
        std::vector<Length> ends{static_cast<Length>(items_.size())};
        std::vector<Length> next_ends;
        for (size_t depth = 0; !ends.empty(); ++depth) {
            first_at_depth.push_back(static_cast<State>(first_child.size()));
            for (Length i = 0; i < ends.back(); ++i) {
                const string_view bytes = patterns[items_[i].index];
                items_[i].key =
                    depth == bytes.size() ? 0 : 1 + code(bytes[bytes.size() - 1 - depth]);
            }
            Length first = 0;
            for (const Length end : ends) branch(std::exchange(first, end), end, next_ends);
            ends.swap(next_ends);
            next_ends.clear();
        }
        first_child.push_back(size());
        first_at_depth.push_back(size());
        pattern[0] = no_pattern;  // an empty pattern matches nowhere
    }

    State size() const { return static_cast<State>(label.size()); }

    /// The child of `state` along `c`, or 0.
    State child(State state, char c) const {
        for (State next = first_child[state]; next != first_child[state + 1]; ++next) {
            if (label[next] == c) return next;
        }
        return 0;
    }

private:
    /// A pattern on its way down. Its key is 0 if it ends at this depth, or else 1 + its next byte.
    struct Item {
        Length key, index;
    };

    /// Gives the next state its pattern and children, and packs their items for the next level.
    void branch(Length first, Length last, std::vector<Length>& next_ends) {
        first_child.push_back(size());
        if (last - first > 1) sort_by_key(&items_[first], last - first);
        Length* copy = &pattern.emplace_back(no_pattern);
        for (; first < last && items_[first].key == 0; ++first) {
            *copy = items_[first].index;
            copy = &next_copy[*copy];
        }
        for (Length packed = next_ends.empty() ? 0 : next_ends.back(); first < last;) {
            const Length key = items_[first].key;
            while (first < last && items_[first].key == key) items_[packed++] = items_[first++];
            label.push_back(static_cast<char>(key - 1));
            next_ends.push_back(packed);
        }
    }

    /// A stable sort; large groups are counted, which keeps the build linear.
    void sort_by_key(Item* items, size_t count) {
        constexpr size_t min_counted = 48;
        if (count < min_counted) {
            for (size_t i = 1; i < count; ++i) {
                const Item item = items[i];
                size_t at = i;
                for (; at > 0 && items[at - 1].key > item.key; --at) items[at] = items[at - 1];
                items[at] = item;
            }
            return;
        }
        unsorted_.assign(items, items + count);
        std::array<Length, 258> place{};
        for (const Item item : unsorted_) ++place[item.key + 1];
        std::partial_sum(place.begin(), place.end(), place.begin());
        for (const Item item : unsorted_) items[place[item.key]++] = item;
    }

    std::vector<Item> items_, unsorted_;
};

}  // namespace needlework
