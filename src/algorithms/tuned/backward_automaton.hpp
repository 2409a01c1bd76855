// Aho-Corasick on the reversed patterns: a text that is read backwards is, at each start, in a
// state that names the longest pattern there. It is built as the text leads. A state's first visit
// gives it its edges, and a row of ready transitions. The second half of the table is kept for
// states that the text comes back to. A state with no row follows its links, so memory stays linear
// in the patterns.
#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <numeric>
#include <vector>

#include "algorithms/tuned/trie.hpp"

namespace needlework {

/// Names a state: by where its row begins in the table, or else by a flag and twice its number.
/// After a step, it is odd if the state begins with a pattern.
using Cell = Length;

class BackwardAutomaton {
public:
    /// 16 MiB. A larger table only misses the cache.
    static constexpr size_t default_cells = size_t{1} << 22;

    /// It takes the patterns that are shorter than `limit`, and borrows their vector.
    BackwardAutomaton(const std::vector<string_view>& patterns, size_t limit, size_t max_cells)
        : trie_(patterns, limit), shorter_(patterns.size(), unknown) {
        lay_out_table(max_cells);
        // The root's link is the spare row, which for now leads everywhere to the root.
        std::fill_n(&cells_[spare_row], width_, root());
        cells_[spare_row] = no_pattern;
        open(trie_[0]);
        add_row(trie_[0]);
        std::fill_n(&cells_[spare_row], width_, rowless);
    }

    static bool is_row(Cell cell) { return cell < rowless; }
    static Cell cell_of(State state) { return rowless + 2 * state; }
    static State state_of(Cell cell) { return (cell - rowless) / 2; }

    /// Stands for the row of each state that has none. No cell in it is a row.
    static constexpr Cell spare_row = 0;

    const Trie& trie() const { return trie_; }
    Cell root() const { return row_size_; }

    /// Where `c` leads from a row. Unless that is a row too, step() must be asked.
    Cell ready_step(Cell row, char c) const { return column_[code(c)][row]; }

    Cell step(Cell from, char c) {
        const Cell to = visit(follow(from, c));
        if (is_row(from)) column_[code(c)][from] = to;
        return to;
    }

    /// Takes a state to its next stage, and returns its best name.
    Cell visit(Cell cell) {
        if (is_row(cell)) return cell;
        Trie::Node& node = trie_[state_of(cell)];
        const bool is_new = node.stage == Stage::closed;
        if (is_new) {
            for (link_chain(node, Stage::closed); !chain_.empty(); chain_.pop_back())
                open(*chain_.back());
        }
        if (node.stage == Stage::open && used_ < (is_new ? eager_cells_ : capacity_)) {
            for (link_chain(node, Stage::open); !chain_.empty() && has_room(); chain_.pop_back())
                add_row(*chain_.back());
        }
        if (node.stage == Stage::has_row) return node.link;
        return cell_of(state_of(cell)) + (node.pattern != no_pattern ? 1 : 0);
    }

    /// The longest pattern that a visited state begins with, and of equal ones the first.
    Length longest(Cell cell) const {
        return is_row(cell) ? cells_[cell] : trie_[state_of(cell)].pattern;
    }

    /// The same for any bytes.
    Length longest(string_view bytes) {
        Cell cell = root();
        for (size_t at = bytes.size(); at-- > 0;) cell = step(cell, bytes[at]);
        return longest(cell);
    }

    /// Whether longest() may have named the pattern.
    bool has_met(Length pattern) const { return shorter_[pattern] != unknown; }

    /// The longest other that such a pattern begins with, or no_pattern.
    Length shorter(Length pattern) const { return shorter_[pattern]; }

private:
    using Stage = Trie::Stage;

    static constexpr Cell rowless = Cell{1} << 31;
    static constexpr Length unknown = no_pattern - 1;
    /// A row has the longest pattern, then one cell for the bytes that no pattern has, and then
    /// the letters.
    static constexpr Cell other_bytes = 1, first_letter = 2;

    void lay_out_table(size_t max_cells) {
        // Frequent letters come first, so that most steps touch only the start of a row.
        const std::array<Length, 256>& uses = trie_.uses();
        std::array<Length, 256> bytes{};
        std::iota(bytes.begin(), bytes.end(), 0U);
        const auto letters = 256 - std::count(uses.begin(), uses.end(), 0U);
        std::partition(bytes.begin(), bytes.end(), [&](Length c) { return uses[c] > 0; });
        std::sort(bytes.begin(), bytes.begin() + letters,
                  [&](Length a, Length b) { return uses[a] > uses[b]; });
        width_ = first_letter + static_cast<Cell>(letters);
        used_ = row_size_ = (width_ + 2) / 2 * 2;  // even, with room to begin at an odd cell
        const size_t rows = std::clamp<size_t>(max_cells / row_size_, 1, trie_.most_states());
        capacity_ = static_cast<Cell>(1 + rows) * row_size_;
        eager_cells_ = std::min<Cell>(capacity_, static_cast<Cell>(max_cells / 2));
        cells_ = uninitialised<Cell>(capacity_);
        for (Cell i = 0; i < 256; ++i)
            column_[bytes[i]] = &cells_[uses[bytes[i]] > 0 ? first_letter + i : other_bytes];
    }

    bool has_room() const { return used_ < capacity_; }

    /// Where `c` leads from an open state. Those on its chain of links are open too.
    Cell follow(Cell from, char c) const {
        while (!is_row(from)) {
            const Trie::Node& node = trie_[state_of(from)];
            for (State child = node.first; child != node.first + node.children; ++child) {
                if (trie_[child].label == c) return cell_of(child);
            }
            from = node.link;
        }
        return ready_step(from, c);
    }

    /// Lists a node and its links for as long as they are at this stage. Each needs the one after
    /// it to move on first, and the chain may be too long for recursion.
    void link_chain(Trie::Node& first, Stage stage) {
        chain_.clear();
        for (Trie::Node* node = &first; node->stage == stage; node = &trie_[state_of(node->link)]) {
            chain_.push_back(node);
            if (is_row(node->link)) break;
        }
    }

    /// A child's link is where its byte leads from the parent's link.
    void open(Trie::Node& node) {
        trie_.open(node);
        if (node.pattern == no_pattern) {
            node.pattern = longest(node.link);
        } else {
            shorter_[node.pattern] = longest(node.link);
        }
        for (State child = node.first; child != node.first + node.children; ++child)
            trie_[child].link = follow(node.link, trie_[child].label);
    }

    /// A state goes where its link goes, except along its own edges. From then on its node only
    /// points to its row.
    void add_row(Trie::Node& node) {
        const Cell link = is_row(node.link) ? node.link : trie_[state_of(node.link)].link;
        const Cell row = used_ + (node.pattern != no_pattern ? 1 : 0);
        used_ += row_size_;
        std::copy_n(&cells_[link], width_, &cells_[row]);
        cells_[row] = node.pattern;
        for (State child = node.first; child != node.first + node.children; ++child)
            column_[code(trie_[child].label)][row] = cell_of(child);
        node.link = row;
        node.children = 0;
        node.stage = Stage::has_row;
    }

    Trie trie_;
    std::vector<Length> shorter_;
    std::vector<Trie::Node*> chain_;
    Cell width_ = 0, row_size_ = 0, used_ = 0, eager_cells_ = 0, capacity_ = 0;
    std::unique_ptr<Cell[]> cells_;
    std::array<Cell*, 256> column_{};  // for each byte, its cell of the row at 0
};

}  // namespace needlework
