// Finds the longest pattern of a set at each start, in linear time however many the matches are.
// All the other patterns at that start are its prefixes, so every task on a set begins here.
//
// Long patterns are found by sampling, and short ones by an automaton of their own. The automaton
// of the whole set is built only if that is the cheapest plan, or if a text defeats the sampling.
#pragma once

#include <algorithm>
#include <memory>
#include <vector>

#include "algorithms/tuned/automaton_search.hpp"
#include "algorithms/tuned/sampled_search.hpp"
#include "algorithms/tuned/set_plan.hpp"

namespace needlework {

class LongestSearch {
public:
    /// The patterns, and their vector, must outlive it.
    explicit LongestSearch(const std::vector<string_view>& patterns,
                           size_t max_cells = BackwardAutomaton::default_cells)
        : patterns_(patterns), planner_(patterns), max_cells_(max_cells) {
        uint64_t total = 0;
        for (const string_view pattern : patterns) {
            total += pattern.size();
            longest_ = std::max(longest_, pattern.size());
        }
        set_size_ = checked_length(total + patterns.size());
        // Less than the automaton takes to build, even if the patterns share most of their states.
        constexpr Steps least_credit = 1 << 16, per_byte = 2, per_pattern = 64;
        set_credit_ = least_credit + per_byte * static_cast<Steps>(total) +
                      per_pattern * static_cast<Steps>(patterns.size());
    }

    /// The number of patterns and of their bytes.
    size_t set_size() const { return set_size_; }

    /// For tests of the bounds.
    bool has_whole_automaton() const { return whole_ != nullptr; }
    Steps spent_on_sampling() const { return spent_; }

    /// As Scanner::scan, with a call of `found(start, pattern)` for each match.
    template <class Found>
    size_t scan(string_view window, bool last, Found found) {
        const size_t starts = ready_starts(window, last, longest_);
        searched_ += starts;
        if (searched_ > replan_after_) replan();
        if (plan_.shortest_sampled == SetPlan::no_sampling) {
            if (starts > 0) whole().search(window, starts, found);
            return starts;
        }
        const size_t step = std::max(block_size, longest_);
        for (size_t begin = 0; begin < starts; begin += step) {
            const size_t size = std::min(step, starts - begin);
            const auto found_in_block = [&](size_t start, Length pattern) {
                return found(begin + start, pattern);
            };
            if (!search_block(window.substr(begin, size + longest_ - 1), size, found_in_block))
                break;
        }
        return starts;
    }

    /// The longest other pattern that this one begins with, or no_pattern. Of equal patterns, both
    /// are the first.
    Length shorter(Length index) const {
        const SampledSearch::Pattern* const pattern = as_sampled(index);
        if (pattern == nullptr) return automaton_of(index).shorter(index);
        if (pattern->shorter != no_pattern || !short_) return pattern->shorter;
        return short_->automaton().longest_prefix({pattern->bytes, pattern->size});
    }

    /// The next pattern that is equal to this one, or no_pattern.
    Length next_copy(Length index) const {
        const SampledSearch::Pattern* const pattern = as_sampled(index);
        return pattern != nullptr ? pattern->next_copy
                                  : automaton_of(index).trie().next_copy[index];
    }

    /// Whether sampling has shown that no other pattern matches where this one is the longest.
    bool is_known_to_be_alone(Length index) const {
        return as_sampled(index) != nullptr && next_copy(index) == no_pattern &&
               shorter(index) == no_pattern;
    }

private:
    static constexpr size_t block_size = size_t{1} << 16;

    AutomatonSearch& whole() const {
        if (!whole_) whole_ = std::make_unique<AutomatonSearch>(patterns_, max_cells_);
        return *whole_;
    }

    /// Null unless the pattern is sampled and has been found.
    const SampledSearch::Pattern* as_sampled(Length index) const {
        if (!sampled_) return nullptr;
        const SampledSearch::Pattern& pattern = sampled_->pattern(index);
        return pattern.is_found && pattern.size >= plan_.shortest_sampled ? &pattern : nullptr;
    }

    const BackwardAutomaton& automaton_of(Length index) const {
        const bool is_short = short_ && patterns_[index].size() < plan_.shortest_sampled;
        return (is_short ? *short_ : whole()).automaton();
    }

    /// The size of a stream is not known, so the plan is made again each time it has grown
    /// fourfold. No plan builds more than the patterns and the text so far pay for.
    void replan() {
        const uint64_t text_size = std::max<uint64_t>(searched_, set_size_);
        const size_t least = replan_after_ == 0 ? 0 : plan_.shortest_sampled;
        const SetPlan old = std::exchange(plan_, planner_.plan(text_size, least));
        replan_after_ = 4 * text_size;
        if (plan_.shortest_sampled == SetPlan::no_sampling) {
            short_.reset();
            sampled_.reset();
            return;
        }
        const bool is_divided_anew = plan_.shortest_sampled != old.shortest_sampled;
        if (is_divided_anew) build_short_automaton();
        if (!sampled_) sampled_ = std::make_unique<SampledSearch>(patterns_);
        if (is_divided_anew || plan_.stride != old.stride) sampled_->follow(plan_);
        // A long text pays for a few more tables before the first good one.
        max_credit_ = set_credit_ + 2 * sampled_->build_cost() + planner_.walk_cost(text_size) / 8;
        if (credit_ >= 0) credit_ = max_credit_;
    }

    /// The sampled patterns are left empty there, so that the others keep their indexes.
    void build_short_automaton() {
        const auto is_short = [&](string_view pattern) {
            return !pattern.empty() && pattern.size() < plan_.shortest_sampled;
        };
        if (std::none_of(patterns_.begin(), patterns_.end(), is_short)) return;
        std::vector<string_view> kept(patterns_.size());
        for (size_t i = 0; i < kept.size(); ++i) {
            if (is_short(patterns_[i])) kept[i] = patterns_[i];
        }
        short_ = std::make_unique<AutomatonSearch>(kept, max_cells_);
    }

    /// Sampling may spend a little more than it planned, or than the automaton would. If that is
    /// not enough, it rests for so long that trying again costs a few percent.
    bool try_sampling(string_view block, size_t starts) {
        constexpr Steps rest_factor = 32;
        const Steps walk = planner_.walk_cost(starts);
        if (credit_ < 0) {
            credit_ += walk;
            if (credit_ >= 0) credit_ = max_credit_;
            return false;
        }
        const Steps planned =
            SetPlan::sample_cost * static_cast<Steps>(block.size() / plan_.stride);
        credit_ =
            std::min(credit_, max_credit_) + std::max(walk, planned) + std::min(walk, planned) / 2;
        const Steps before = credit_;
        const bool is_done = sampled_->search(block, starts, credit_);
        spent_ += before - credit_;
        if (!is_done) credit_ = rest_factor * (credit_ - max_credit_);
        return is_done;
    }

    /// Returns false as soon as `found` does.
    template <class Found>
    bool search_block(string_view block, size_t starts, Found found) {
        if (!try_sampling(block, starts)) return whole().search(block, starts, found);
        auto hit = sampled_->hits().begin();
        const auto end = sampled_->hits().end();
        const auto report_before = [&](size_t limit) {
            for (; hit != end && hit->start < limit; ++hit) {
                if (!found(hit->start, hit->pattern)) return false;
            }
            return true;
        };
        const auto found_short = [&](size_t start, Length pattern) {
            if (!report_before(start)) return false;
            return (hit != end && hit->start == start) || found(start, pattern);
        };
        return (!short_ || short_->search(block, starts, found_short)) && report_before(starts);
    }

    const std::vector<string_view>& patterns_;
    size_t longest_ = 0, set_size_ = 0;

    SetPlanner planner_;
    SetPlan plan_;
    uint64_t searched_ = 0, replan_after_ = 0;  // in starts
    Steps credit_ = 0, max_credit_ = 0, set_credit_ = 0, spent_ = 0;

    size_t max_cells_;
    std::unique_ptr<SampledSearch> sampled_;
    std::unique_ptr<AutomatonSearch> short_;
    mutable std::unique_ptr<AutomatonSearch> whole_;  // made when it is first needed
};

}  // namespace needlework
