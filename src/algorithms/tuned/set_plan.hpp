// Divides a set between its two searches. Sampling builds almost nothing, but its stride is bounded
// by the shortest pattern that it has; the automaton takes any pattern, but builds a state for each
// byte. Which lengths go where is decided by an estimate of the time, for a text of a given size.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <vector>

#include "algorithms/tuned/set_filter.hpp"

namespace needlework {

struct SetPlan {
    /// A gram is two words that may overlap. Shorter ones are too common in DNA and in prose.
    static constexpr size_t shortest_gram = 12, longest_gram = 16;
    /// What it costs to sample the text once, and to enter one gram of a pattern.
    static constexpr Steps sample_cost = 3, gram_cost = 20;
    static constexpr size_t no_sampling = std::numeric_limits<size_t>::max();

    /// Patterns at least this long are found by sampling, and the others by the automaton.
    size_t shortest_sampled = no_sampling;
    uint64_t sampled = 0;  // how many those are
    size_t stride = 1;
};

class SetPlanner {
public:
    explicit SetPlanner(const std::vector<string_view>& patterns) {
        for (const string_view pattern : patterns) {
            if (!pattern.empty())
                of_length_[std::min(pattern.size(), long_enough)].add({1, pattern.size()});
        }
        for (const Part part : of_length_) whole_.add(part);
    }

    /// The cheapest plan that samples no pattern shorter than `least`.
    SetPlan plan(uint64_t text_size, size_t least) const {
        SetPlan best;
        Steps best_cost = automaton_cost(whole_, text_size);
        Part shorter;
        for (size_t length = 1; length <= long_enough; shorter.add(of_length_[length++])) {
            if (length < std::max(least, SetPlan::shortest_gram) || of_length_[length].count == 0)
                continue;
            const uint64_t sampled = whole_.count - shorter.count;
            const size_t stride = best_stride(sampled, length, text_size);
            const Steps cost = automaton_cost(shorter, text_size) +
                               SetPlan::sample_cost * static_cast<Steps>(text_size / stride) +
                               SetPlan::gram_cost * static_cast<Steps>(sampled * stride);
            if (cost >= best_cost) continue;
            best = {length, sampled, stride};
            best_cost = cost;
        }
        return best;
    }

    /// What the automaton of the whole set would spend on this many starts, once it is built.
    Steps walk_cost(uint64_t starts) const { return walk_cost(whole_, starts); }

private:
    /// From this length on, the stride could be a whole cache line, and a longer one gains little.
    static constexpr size_t long_enough = 64 + SetPlan::shortest_gram - 1;
    static constexpr Steps setup_cost = 50'000, state_cost = 30;

    /// Some of the patterns.
    struct Part {
        uint64_t count = 0, bytes = 0;

        void add(Part more) {
            count += more.count;
            bytes += more.bytes;
        }
    };

    /// The vector filter takes a fraction of a step for each start, and less for fewer patterns.
    static Steps walk_cost(Part part, uint64_t starts) {
        constexpr uint64_t overhead = 8, most = overhead + SetFilter::max_patterns;
        const bool is_filtered = part.count <= SetFilter::max_patterns &&
                                 SetFilter::suits(static_cast<size_t>(part.count));
        return static_cast<Steps>(is_filtered ? starts * (overhead + part.count) / most : starts);
    }

    static Steps automaton_cost(Part part, uint64_t text_size) {
        if (part.count == 0) return 0;
        return setup_cost + state_cost * static_cast<Steps>(part.bytes) +
               walk_cost(part, text_size);
    }

    /// The sum is least where the samples cost as much as the grams.
    static size_t best_stride(uint64_t patterns, size_t shortest, uint64_t text_size) {
        const double balanced = std::sqrt(static_cast<double>(text_size) * SetPlan::sample_cost /
                                          (static_cast<double>(patterns) * SetPlan::gram_cost));
        // Where the patterns have room for the longest gram, a longer stride is not worth the
        // false hits of a shorter one.
        const size_t gram =
            shortest >= 2 * SetPlan::longest_gram ? SetPlan::longest_gram : SetPlan::shortest_gram;
        return std::clamp<size_t>(static_cast<size_t>(balanced), 1, shortest - gram + 1);
    }

    std::array<Part, long_enough + 1> of_length_{};
    Part whole_;
};

}  // namespace needlework
