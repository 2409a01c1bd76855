// Aho-Corasick tuned for bytes. The shallow states, where a text spends most of its time, get ready
// transitions: a column for each byte of the patterns, and one for all other bytes. Deep states
// keep only their edges and links, so memory stays linear in the patterns.
#pragma once

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>
#include <vector>

#include "algorithms/aho_corasick.hpp"

namespace needlework {

class DenseAutomaton : public Automaton<char> {
public:
    /// More cells would miss the cache as often as the links that they replace.
    static constexpr size_t default_cells = size_t{1} << 19;

    explicit DenseAutomaton(const std::vector<string_view>& patterns,
                            size_t max_cells = default_cells)
        : Automaton(patterns) {
        if (trie.size() >= attention) throw std::length_error("too many states");
        std::array<size_t, 256> index{};
        size_t columns = 1;
        for (State state = 1; state < trie.size(); ++state) index[code(trie.label[state])] = 1;
        for (size_t& used : index) used = used == 0 ? 0 : columns++;
        dense_ = static_cast<State>(std::clamp<size_t>(max_cells / columns, 1, trie.size()));
        const size_t stride = dense_ | 16;  // a power of two would make columns evict each other
        cells_.resize(columns * stride);
        for (size_t c = 0; c < 256; ++c) column_[c] = &cells_[index[c] * stride];

        const auto follow = [this](State state, char c) { return step(state, c); };
        for (State state = 0; state < trie.size(); ++state) {
            link_children(state, follow);
            if (state >= dense_) continue;
            // A state goes where its suffix link goes, except along its own edges.
            const State suffix = link[state];
            for (size_t i = 1; i < columns; ++i)
                cells_[i * stride + state] = cells_[i * stride + suffix];
            for (State child = trie.first_child[state]; child < trie.first_child[state + 1];
                 ++child) {
                column_[code(trie.label[child])][state] = flagged(child);
            }
        }
    }

    DenseAutomaton(const DenseAutomaton&) = delete;
    DenseAutomaton& operator=(const DenseAutomaton&) = delete;

    size_t longest() const { return trie.words.back().length; }

    /// Walks `text` from `state` and returns the state after it. Calls `found(end, state)`, in no
    /// particular order, wherever text[..end) ends with a word.
    template <class Found>
    State walk(string_view text, State state, Found found) const {
        size_t done = 0;
        for (; done + lanes * stretch <= text.size() && longest() <= stretch;
             done += lanes * stretch) {
            state = walk_lanes(text.data(), done, state, found, std::make_index_sequence<lanes>());
        }
        while (done < text.size()) {
            state = step(state, text[done++]);
            if (ending[state] != 0) found(done, state);
        }
        return state;
    }

private:
    /// Each step waits for the one before it, so several stretches of text are walked together.
    static constexpr size_t lanes = 8, stretch = 1024;
    /// Added to a state in a cell if it ends a word or is deep.
    static constexpr State attention = State{1} << 31;

    State flagged(State state) const {
        return state >= dense_ || ending[state] != 0 ? state + attention : state;
    }

    State cell(State state, char c) const { return column_[code(c)][state]; }

    State step(State state, char c) const {
        return next(state, c, dense_, [this](State s, char d) { return cell(s, d) % attention; });
    }

    template <class Found, size_t... Lane>
    State walk_lanes(const char* text, size_t begin, State first, Found& found,
                     std::index_sequence<Lane...> /*lanes*/) const {
        // A state depends only on the last longest() bytes, so each lane can find its own.
        const auto state_at = [&](size_t end) {
            State state = 0;
            for (size_t i = end - longest(); i < end; ++i) state = step(state, text[i]);
            return flagged(state);
        };
        const auto attend = [&](State state, size_t end, bool report) {
            state %= attention;
            if (report && ending[state] != 0) found(end, state);
            return state;
        };
        std::array<State, lanes> states{Lane == 0 ? flagged(first)
                                                  : state_at(begin + Lane * stretch)...};
        for (size_t at = begin, end = begin + stretch; at < end;) {
            for (; at < end && (states[Lane] | ...) < attention; ++at) {
                ((states[Lane] = cell(states[Lane], text[at + Lane * stretch])), ...);
            }
            if (at == end) break;
            const auto advance = [&](State state, size_t i) {
                if (state < attention) return cell(state, text[i]);
                state = attend(state, i, at > begin);
                return state < dense_ ? cell(state, text[i]) : flagged(step(state, text[i]));
            };
            ((states[Lane] = advance(states[Lane], at + Lane * stretch)), ...);
            ++at;
        }
        return (attend(states[Lane], begin + (Lane + 1) * stretch, true), ...);
    }

    State dense_ = 0;  // the states below this are in the columns
    std::vector<State> cells_;
    std::array<State*, 256> column_{};
};

}  // namespace needlework
