// Aho-Corasick tuned for bytes. The shallow states, where a text spends most of its time, get a row
// of ready transitions, with one column for all the bytes that no pattern has. Deep states keep
// only their edges and links, so memory stays linear in the patterns.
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
    /// Rows beyond this many cells would miss the cache as often as the links that they replace.
    static constexpr size_t default_cells = size_t{1} << 20;

    explicit DenseAutomaton(const std::vector<string_view>& patterns,
                            size_t max_cells = default_cells)
        : Automaton(patterns) {
        if (trie.size() >= attention) throw std::length_error("too many states");
        for (State state = 1; state < trie.size(); ++state) column_[byte(trie.label[state])] = 1;
        for (auto& column : column_) column = column == 0 ? 0 : columns_++;
        dense_ = static_cast<State>(std::clamp<size_t>(max_cells / columns_, 1, trie.size()));
        cells_.resize(size_t{dense_} * columns_);
        const auto follow = [this](State state, char c) { return step(state, c); };
        for (State state = 0; state < trie.size(); ++state) {
            link_children(state, follow);
            if (state < dense_) fill_row(state);
        }
    }

    size_t longest() const { return trie.words.back().length; }

    /// Walks `text` from `state` and returns the state after it. Calls `found(end, state)`, in no
    /// particular order, wherever text[..end) ends with a word.
    template <class Found>
    State walk(string_view text, State state, Found found) const {
        const size_t stretch = text.size() / lanes;
        size_t done = 0;
        if (stretch >= 2 * longest() && stretch > 0) {
            state =
                walk_lanes(text.data(), stretch, state, found, std::make_index_sequence<lanes>());
            done = lanes * stretch;
        }
        while (done < text.size()) {
            state = step(state, text[done++]);
            if (ending[state] != 0) found(done, state);
        }
        return state;
    }

private:
    /// Each step waits for the one before it, so this many stretches of text are walked together.
    static constexpr size_t lanes = 8;
    /// Added to a state in a cell if it ends a word or has no row.
    static constexpr State attention = State{1} << 31;

    static unsigned char byte(char c) { return static_cast<unsigned char>(c); }

    State flagged(State state) const {
        return state >= dense_ || ending[state] != 0 ? state + attention : state;
    }

    State cell(State state, char c) const { return cells_[state * columns_ + column_[byte(c)]]; }

    State step(State state, char c) const {
        return next(state, c, dense_, [this](State s, char d) { return cell(s, d) % attention; });
    }

    /// A state goes where its suffix link goes, except along its own edges.
    void fill_row(State state) {
        State* const row = &cells_[size_t{state} * columns_];
        if (state != 0) std::copy_n(&cells_[size_t{link[state]} * columns_], columns_, row);
        for (State child = trie.first_child[state]; child < trie.first_child[state + 1]; ++child) {
            row[column_[byte(trie.label[child])]] = flagged(child);
        }
    }

    template <class Found, size_t... Lane>
    State walk_lanes(const char* text, size_t stretch, State first, Found& found,
                     std::index_sequence<Lane...> /*lanes*/) const {
        // A state depends only on the last longest() bytes, so each lane can find its own.
        const auto state_at = [&](size_t begin) {
            State state = 0;
            for (size_t i = begin - longest(); i < begin; ++i) state = step(state, text[i]);
            return state;
        };
        std::array<State, lanes> states{flagged(Lane == 0 ? first : state_at(Lane * stretch))...};
        const auto attend = [&](State state, size_t at, bool report) {
            if (report && ending[state] != 0) found(at, state);
            return state < dense_ ? cell(state, text[at]) : flagged(step(state, text[at]));
        };
        const State* const cells = cells_.data();
        const State columns = columns_;
        const auto advance = [&](State state, size_t at, bool report) {
            if (state >= attention) return attend(state - attention, at, report);
            return cells[state * columns + column_[byte(text[at])]];
        };
        for (size_t i = 0; i < stretch; ++i) {
            ((states[Lane] = advance(states[Lane], Lane * stretch + i, i > 0)), ...);
        }
        const auto finish = [&](State state, size_t end) {
            if (ending[state] != 0) found(end, state);
        };
        (finish(states[Lane] % attention, (Lane + 1) * stretch), ...);
        return states[lanes - 1] % attention;
    }

    std::array<State, 256> column_{};
    State columns_ = 1;
    State dense_ = 0;  // the states below this have rows
    std::vector<State> cells_;
};

}  // namespace needlework
