// Cyclic shift by KMP: b is a shift of a exactly when it occurs in a read twice.
#pragma once

#include <optional>

#include "algorithms/kmp.hpp"
#include "algorithms/no_skip.hpp"

namespace needlework {

/// A non-empty string followed by itself, less the last character, without the copy.
template <class Char>
struct ReadTwice {
    View<Char> once;

    size_t size() const { return 2 * once.size() - 1; }
    Char operator[](size_t i) const { return once[i < once.size() ? i : i - once.size()]; }
};

/// The smallest index at which b starts in a. `kmp` is new and built for b, as long as a.
template <class Char, class Observer = Unobserved>
std::optional<size_t> shift_by_kmp(View<Char> a, Kmp<Char>& kmp, Observer&& observe = {}) {
    std::optional<size_t> shift;
    const auto stop_at_first = [&](size_t start) {
        shift = start;
        return false;
    };
    NoSkip no_skip;
    kmp.scan(ReadTwice<Char>{a}, no_skip, stop_at_first, observe);
    return shift;
}

}  // namespace needlework
