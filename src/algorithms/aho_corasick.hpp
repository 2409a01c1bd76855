// Aho-Corasick. The state after each character is the longest suffix of the text so far that is in
// the trie. A suffix link leads to the next longest such suffix, and an output link to the next
// longest that is a whole pattern.
#pragma once

#include <vector>

#include "algorithms/trie.hpp"

namespace needlework {

/// Step: `from` has no edge for the character, so its suffix link leads on.
struct LinkFollowed {
    State from, to;
};

/// Step: an edge was taken, or, if `to` is 0, not even the root had one.
struct Moved {
    State from, to;
};

/// Step: a state has its links; `output` is 0 if it has no output link.
struct Linked {
    State state, suffix, output;
};

template <class Char>
struct Automaton {
    Trie<Char> trie;
    std::vector<State> link;     // the suffix link of each state
    std::vector<WordId> ending;  // for each state, the longest word that it ends with

    /// The trie alone; link_children completes it.
    template <class Observer = Unobserved>
    explicit Automaton(const std::vector<View<Char>>& patterns, Observer&& observe = {})
        : trie(patterns, observe), link(trie.size()), ending(trie.size()) {
        for (WordId word = 1; word < trie.words.size(); ++word) {
            ending[trie.words[word].state] = word;
        }
    }

    /// Links the children of `parent`; call it for each state in turn. A child's suffix link is
    /// where its character leads from the parent's link, as `follow(state, character)` tells.
    template <class Follow, class Observer = Unobserved>
    void link_children(State parent, Follow follow, Observer&& observe = {}) {
        for (State child = trie.first_child[parent]; child < trie.first_child[parent + 1];
             ++child) {
            link[child] = parent == 0 ? 0 : follow(link[parent], trie.label[child]);
            const WordId inherited = ending[link[child]];
            (ending[child] == 0 ? ending[child] : trie.words[ending[child]].longest_suffix) =
                inherited;
            observe(Linked{child, link[child], trie.words[inherited].state});
        }
    }

    /// The state after `c`. States below `shallow` are left to `shortcut(state, c)`.
    template <class Shortcut, class Observer = Unobserved>
    State next(State state, Char c, State shallow, Shortcut shortcut,
               Observer&& observe = {}) const {
        for (; state >= shallow; state = link[state]) {
            const State child = trie.child(state, c);
            if (child != 0 || state == 0) {
                observe(Moved{state, child});
                return child;
            }
            observe(LinkFollowed{state, link[state]});
        }
        return shortcut(state, c);
    }

    /// Calls `use` with each word that ends at `state`, longest first, along the output links.
    template <class Use>
    void for_each_word(State state, Use use) const {
        for (WordId word = ending[state]; word != 0; word = trie.words[word].longest_suffix) {
            use(word);
        }
    }
};

}  // namespace needlework
