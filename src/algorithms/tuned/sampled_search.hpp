// Finds long patterns by sampling the text. Each pattern enters `stride` grams in a row into a
// table, and the text is looked up at every stride-th place, so each match holds exactly one
// sample at a place that its pattern has entered. What the table names is then compared in full.
//
// Patterns that share the grams which they entered, as URLs do, are compared in vain. Each such
// comparison shows where the pattern differs from the text, and its next grams are taken there.
// All the work is paid from a credit, which is what keeps the worst case linear.
#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <tuple>
#include <vector>

#include "algorithms/tuned/gram_table.hpp"
#include "algorithms/tuned/set_plan.hpp"
#include "vector/prefetch.hpp"
#include "vector/scan.hpp"

namespace needlework {

class SampledSearch {
public:
    struct Hit {
        Length start, size, pattern;
    };

    /// All that a match needs of its pattern shares a cache line.
    struct alignas(32) Pattern {
        const char* bytes;
        Length size;
        Length telling = 0;  // where it last differed from the text
        /// Once it has been found, so have the sampled patterns that it begins with or equals.
        bool is_found = false;
        bool is_copy = false;           // of an earlier one
        Length shorter = no_pattern;    // the longest that it begins with
        Length next_copy = no_pattern;  // the next that is equal to it
    };

    /// The patterns' bytes must outlive it.
    explicit SampledSearch(const std::vector<string_view>& patterns) {
        patterns_.reserve(patterns.size());
        for (const string_view pattern : patterns)
            patterns_.push_back({pattern.data(), checked_length(pattern.size())});
    }

    /// Takes up a plan that samples no pattern which the one before it left out.
    void follow(SetPlan plan) {
        plan_ = plan;
        retries_ = 0;
        build();
    }

    /// Finds the longest pattern at each of the first `starts`, unless `credit` runs out first.
    bool search(string_view text, size_t starts, Steps& credit) {
        while (!try_search(text, starts, credit)) {
            if (credit < 0) return false;
            link_copies();
            ++retries_;
            build();
            credit -= build_cost_;
        }
        link_copies();
        keep_longest();
        return true;
    }

    /// In ascending order.
    const std::vector<Hit>& hits() const { return hits_; }

    const Pattern& pattern(Length index) const { return patterns_[index]; }

    Steps build_cost() const { return build_cost_; }

private:
    static constexpr Steps entry_cost = 2, compare_cost = 12, bytes_per_step = 16, hit_cost = 24;
    static constexpr Steps least_build_cost = 4096;
    static constexpr size_t cached_patterns = 4096;

    void build() {
        // If other grams have not helped, the part that tells may be too short for so many.
        const unsigned halvings = std::min(retries_ / 2, 8U);
        stride_ = static_cast<Length>(std::max<size_t>(plan_.stride >> halvings, 1));
        const auto gram = static_cast<Length>(
            std::min(plan_.shortest_sampled - stride_ + 1, SetPlan::longest_gram));
        const Length lead = std::min(stride_, gram / 2) - 1;  // grams that begin before `telling`
        const Length grams = checked_length(uint64_t{stride_} * plan_.sampled);
        table_.reset(gram, grams);
        reach_ = 0;
        for (Length i = 0; i < patterns_.size(); ++i) {
            const Pattern& pattern = patterns_[i];
            if (pattern.size < plan_.shortest_sampled || pattern.is_copy) continue;
            const Length first = std::min(pattern.telling - std::min(pattern.telling, lead),
                                          pattern.size - gram - (stride_ - 1));
            for (Length j = 0; j < stride_; ++j) table_.add(pattern.bytes, i, first + j);
            reach_ = std::max(reach_, first + stride_ - 1);
        }
        table_.link();
        build_cost_ = least_build_cost + static_cast<Steps>(patterns_.size()) +
                      SetPlan::gram_cost * Steps{grams};
        waste_ = 0;
    }

    /// Gathers every match, in no order. Fails if the credit is spent, or if the table has wasted
    /// enough to be worth building again.
    bool try_search(string_view text, size_t starts, Steps& credit) {
        hits_.clear();
        if (text.size() < plan_.shortest_sampled) return true;
        const size_t end = std::min(starts + reach_, text.size() - table_.gram_size() + 1);
        const Steps max_waste = build_cost_ / 8;
        GramTable::Samples samples;
        for (size_t at = 0, count = 0; at < end; at += count * stride_) {
            count = std::min(samples.size(), (end - at - 1) / stride_ + 1);
            const size_t passed = table_.sample(text.data(), at, stride_, count, samples);
            if (patterns_.size() > cached_patterns) fetch_patterns(samples, passed);
            const Steps sampling = SetPlan::sample_cost * static_cast<Steps>(count);
            credit -= sampling;
            waste_ -= std::min(waste_, sampling);  // a better table would be sampled too
            for (size_t i = 0; i < passed && credit >= 0 && waste_ <= max_waste; ++i)
                credit -= check(text, starts, samples[i]);
            if (credit < 0 || waste_ > max_waste) return false;
        }
        return true;
    }

    /// Asks for what check() will most likely need, so that the cache misses overlap.
    void fetch_patterns(const GramTable::Samples& samples, size_t count) const {
        constexpr size_t most_fetched = 192;
        std::array<const Pattern*, GramTable::batch * GramTable::preview_depth> likely;
        size_t size = 0;
        table_.preview(samples, count, [&](const GramTable::Entry& entry) {
            fetch(likely[size++] = &patterns_[entry.pattern]);
        });
        for (size_t i = 0; i < size; ++i) {
            prefetch(likely[i]->bytes, std::min<size_t>(likely[i]->size, most_fetched));
            fetch(likely[i]->bytes + likely[i]->size - 1);
        }
    }

    /// Compares the patterns that have the sample's gram, and returns the cost.
    Steps check(string_view text, size_t starts, GramTable::Sample sample) {
        Steps cost = 0;
        for (Length i = sample.entry; i != GramTable::no_entry; i = table_[i].next) {
            const GramTable::Entry& entry = table_[i];
            cost += entry_cost;
            if (entry.hash != sample.hash || entry.offset > sample.at) continue;
            const Length start = sample.at - entry.offset;
            if (start < starts && patterns_[entry.pattern].size <= text.size() - start)
                cost += compare(entry, text.data(), start);
        }
        return cost;
    }

    /// How many bytes of a pattern equal the text's, from `first` to its end and then from its
    /// beginning. In that order a pattern whose grams keep failing moves on through all its places.
    static Length equal_from(Length first, const Pattern& pattern, const char* text) {
        constexpr Length few_vectors = 256;
        if (pattern.size <= few_vectors && std::memcmp(pattern.bytes, text, pattern.size) == 0)
            return pattern.size;
        const size_t tail = pattern.size - first;
        size_t equal = equal_bytes<From::front>(pattern.bytes + first, text + first, tail);
        if (equal == tail) equal += equal_bytes<From::front>(pattern.bytes, text, first);
        return static_cast<Length>(equal);
    }

    /// Notes a hit, or else where the pattern differs. Returns the cost.
    Steps compare(const GramTable::Entry& gram, const char* text, Length start) {
        Pattern& pattern = patterns_[gram.pattern];
        const Length equal = equal_from(gram.offset, pattern, text + start);
        const Steps cost = compare_cost + equal / bytes_per_step;
        if (equal < pattern.size) {
            const Length tail = pattern.size - gram.offset;
            pattern.telling = equal < tail ? gram.offset + equal : equal - tail;
            waste_ += cost;
            return cost;
        }
        const Hit hit{start, pattern.size, gram.pattern};
        if (!hits_.empty() && are_copies(hits_.back(), hit)) waste_ += cost + hit_cost;
        hits_.push_back(hit);
        return cost + hit_cost;
    }

    static bool share_start(const Hit& a, const Hit& b) { return a.start == b.start; }
    static bool are_copies(const Hit& a, const Hit& b) {
        return share_start(a, b) && a.size == b.size;
    }

    /// Sorts the hits, with the longest first at each start, and leaves only the first of equal
    /// patterns. Those have the same grams, so a sample that finds one finds them all.
    void link_copies() {
        std::sort(hits_.begin(), hits_.end(), [](const Hit& a, const Hit& b) {
            return std::tie(a.start, b.size, a.pattern) < std::tie(b.start, a.size, b.pattern);
        });
        for (size_t i = 1; i < hits_.size(); ++i) {
            if (!are_copies(hits_[i - 1], hits_[i])) continue;
            patterns_[hits_[i - 1].pattern].next_copy = hits_[i].pattern;
            Pattern& copy = patterns_[hits_[i].pattern];
            copy.is_found = copy.is_copy = true;
        }
        hits_.erase(std::unique(hits_.begin(), hits_.end(), are_copies), hits_.end());
    }

    /// The other hits at a start are the prefixes of the longest.
    void keep_longest() {
        for (size_t i = 0; i < hits_.size(); ++i) {
            Pattern& pattern = patterns_[hits_[i].pattern];
            pattern.is_found = true;
            if (i + 1 < hits_.size() && share_start(hits_[i], hits_[i + 1]))
                pattern.shorter = hits_[i + 1].pattern;
        }
        hits_.erase(std::unique(hits_.begin(), hits_.end(), share_start), hits_.end());
    }

    std::vector<Pattern> patterns_;
    SetPlan plan_;
    GramTable table_;
    Length stride_ = 1;
    Length reach_ = 0;      // the greatest offset of a gram
    unsigned retries_ = 0;  // how often this plan's table has been built again
    Steps build_cost_ = 0, waste_ = 0;
    std::vector<Hit> hits_;
};

}  // namespace needlework
