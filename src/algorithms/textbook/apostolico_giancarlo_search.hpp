#pragma once

#include "algorithms/textbook/shift_rules.hpp"

namespace textbook {

// Apostolico-Giancarlo: Boyer-Moore that remembers how much of the pattern's end agreed at each
// place that it tried, and so never compares a matched text symbol again. It calls found(start) for
// each match, with at most 1.5|text| comparisons.
template <class String, class Text, class Found>
void apostolico_giancarlo_search(const String& pattern, const Text& text, Found found) {
    const std::size_t size = pattern.size();
    if (size == 0) return;
    const ShiftRules<String> rules(pattern);
    std::vector<std::size_t> agreed(size);  // a ring: text[i] has the entry i % size
    for (std::size_t start = 0; start + size <= text.size();) {
        std::size_t left = size;  // pattern[left..] agrees
        while (left > 0) {
            // How much of the pattern's end is known to end here in the text, and in the pattern.
            const std::size_t in_text = agreed[(start + left - 1) % size];
            const std::size_t in_pattern = rules.agreeing[size - left];
            if (in_text == 0) {
                if (text[start + left - 1] != pattern[left - 1]) break;
                --left;
            } else {
                observe(Recalled{left - 1, in_text, in_pattern});
                left -= std::min(in_text, in_pattern);
                if (in_text != in_pattern) break;  // only one goes on agreeing, so they differ next
            }
        }
        agreed[(start + size - 1) % size] = size - left;
        observe(Remembered{size - left});
        if (left == 0) found(start);
        const std::size_t shift =
            left == 0 ? rules.good_suffix[0] : rules.shift(left - 1, text[start + left - 1]);
        if (left == 0) observe(PeriodShifted{shift, 0});
        for (std::size_t i = 0; i < shift; ++i) agreed[start++ % size] = 0;  // frees their entries
    }
}

}  // namespace textbook
