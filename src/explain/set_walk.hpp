// Aho-Corasick without its dense rows, so that every link is really followed and can be observed.
#pragma once

#include <algorithm>
#include <limits>
#include <optional>
#include <vector>

#include "algorithms/aho_corasick.hpp"
#include "algorithms/joker.hpp"
#include "explain/subject.hpp"

namespace needlework {

/// Step: the trie is built, and its links come next.
struct TrieBuilt {
    const Trie<char32_t>& trie;
};

/// Step: the character at `position` is read in `state`.
struct Reading {
    Position position;
    State state;
};

/// Step: `word` occurs at `start`; `via` is the state whose output link led to it, or its own.
struct WordFound {
    Position start;
    const Word& word;
    State via;
};

template <class Observer>
State follow_links(const Automaton<char32_t>& automaton, State state, char32_t c,
                   Observer& observe) {
    const auto no_shortcut = [](State /*state*/, char32_t /*c*/) { return State{0}; };
    return automaton.next(state, c, 0, no_shortcut, observe);
}

template <class Observer = Unobserved>
Automaton<char32_t> linked_automaton(const Subject& subject, Observer&& observe = {}) {
    Automaton<char32_t> automaton({subject.patterns.begin(), subject.patterns.end()}, observe);
    observe(TrieBuilt{automaton.trie});
    const auto follow = [&](State state, char32_t c) {
        return follow_links(automaton, state, c, observe);
    };
    for (State state = 0; state < automaton.trie.size(); ++state) {
        automaton.link_children(state, follow, observe);
    }
    return automaton;
}

/// The state that the output link of `state` leads to, or 0.
inline State output_link(const Automaton<char32_t>& automaton, State state) {
    return automaton.trie.words[automaton.ending[automaton.link[state]]].state;
}

class SetWalk {
public:
    /// `text_length` matters only with jokers.
    SetWalk(const Subject& subject, const Automaton<char32_t>& automaton, Position text_length)
        : subject_(subject), automaton_(automaton) {
        const Question& question = subject.question;
        if (subject.task != Task::jokers) return;
        tally_.emplace(question.piece_offsets, question.whole_length, text_length);
        if (question.patterns.empty() && question.whole_length > 0) {
            matches_ = text_length - std::min<Position>(text_length, question.whole_length - 1);
        }
    }

    template <class Observer>
    void feed(std::u32string_view text, Observer& observe) {
        for (size_t i = 0; i < text.size() && position_ < stop_; ++i) {
            observe(Reading{position_++, state_});
            state_ = follow_links(automaton_, state_, text[i], observe);
            State via = state_;
            automaton_.for_each_word(state_, [&](WordId id) {
                const Word& word = automaton_.trie.words[id];
                observe(WordFound{position_ - word.length, word, std::exchange(via, word.state)});
                count(word, observe);
            });
        }
    }

    uint64_t matches() const {
        return subject_.stop_after_first ? std::min<uint64_t>(matches_, 1) : matches_;
    }

private:
    template <class Observer>
    void count(const Word& word, Observer& observe) {
        const Position start = position_ - word.length;
        if (!tally_) {
            matches_ += subject_.task == Task::distinct_patterns ? 1 : word.last - word.first;
            // A longer word that starts as early may still be on its way.
            if (subject_.stop_after_first) {
                stop_ = std::min(stop_, start + automaton_.trie.words.back().length);
            }
            return;
        }
        for (Length i = word.first; i < word.last; ++i) {
            if (!tally_->vote({start, automaton_.trie.order[i]}, observe)) continue;
            ++matches_;
            if (subject_.stop_after_first) stop_ = position_;
        }
    }

    const Subject& subject_;
    const Automaton<char32_t>& automaton_;
    std::optional<JokerTally> tally_;
    State state_ = 0;
    Position position_ = 0;
    Position stop_ = std::numeric_limits<Position>::max();
    uint64_t matches_ = 0;
};

}  // namespace needlework
