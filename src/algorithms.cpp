#include "algorithms.hpp"

#include <algorithm>

#include "algorithms/boyer_moore.hpp"
#include "algorithms/cyclic_shift.hpp"
#include "algorithms/kmp.hpp"
#include "algorithms/set_count.hpp"
#include "algorithms/set_search.hpp"
#include "algorithms/vector_skip.hpp"
#include "algorithms/z_search.hpp"

namespace needlework {

namespace {

/// A one-pattern algorithm with the vector skip in front of it.
template <class Algorithm>
class SkippingSearcher final : public Searcher {
public:
    explicit SkippingSearcher(string_view pattern)
        : pattern_(pattern), algorithm_(pattern), skip_(pattern) {}

    size_t scan(string_view window, bool /*last*/, const Consumer<Position>& consume) override {
        if (pattern_.empty()) return window.size();
        Batch<Position> report(consume);
        skip_.open(window);
        const size_t done = algorithm_.scan(window, skip_, report);
        report.flush();
        return done;
    }

private:
    string_view pattern_;
    Algorithm algorithm_;
    VectorSkip skip_;
};

}  // namespace

std::vector<Length> prefix_function(string_view s) { return build_prefix_function(s); }

std::vector<Length> z_function(string_view s) { return build_z_array(s); }

std::vector<Length> good_suffix_shifts(string_view s) { return build_good_suffix(s); }

std::unique_ptr<Searcher> kmp_searcher(string_view pattern) {
    return std::make_unique<SkippingSearcher<Kmp<char>>>(pattern);
}

std::unique_ptr<Searcher> z_searcher(string_view pattern) {
    return std::make_unique<SkippingSearcher<ZSearch<char>>>(pattern);
}

std::unique_ptr<Searcher> boyer_moore_searcher(string_view pattern) {
    return std::make_unique<SkippingSearcher<BoyerMoore<char>>>(pattern);
}

std::optional<size_t> cyclic_shift(string_view a, string_view b) {
    if (a.size() != b.size() || a.empty()) return std::nullopt;
    const ShiftAttempt attempt = shift_by_candidates(a, b);
    return attempt.settled ? attempt.shift : shift_by_two_pointers(a, b);
}

std::unique_ptr<Scanner<SetMatch>> set_searcher(const std::vector<string_view>& patterns,
                                                Repeats repeats) {
    return std::make_unique<SetSearcher>(patterns, repeats);
}

std::vector<Occurrences> count_occurrences(const std::vector<string_view>& patterns,
                                           Repeats repeats,
                                           const std::function<string_view()>& next_piece) {
    SetCounter counter(patterns);
    for (auto piece = next_piece(); !piece.empty(); piece = next_piece()) counter.feed(piece);
    return counter.finish(repeats);
}

VectorWidth limit_vector_width(VectorWidth limit) {
    return vector_width = std::min(limit, widest_available());
}

}  // namespace needlework
