// Answers straight from the definitions, and ways to drive the real algorithms.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "algorithms.hpp"

namespace support {

using needlework::Position;
using Starts = std::vector<Position>;

template <class String>
Starts naive_starts(const String& pattern, const String& text) {
    Starts starts;
    for (std::size_t i = 0; !pattern.empty() && i + pattern.size() <= text.size(); ++i) {
        if (text[i] == pattern[0] && text.compare(i, pattern.size(), pattern) == 0)
            starts.push_back(i);
    }
    return starts;
}

template <class String>
std::optional<std::size_t> naive_shift(const String& a, const String& b) {
    const std::size_t at = (a + a).find(b);
    if (a.empty() || a.size() != b.size() || at == String::npos) return std::nullopt;
    return at;
}

/// A copy with not a byte to spare, so that the sanitizers see any read outside it.
class Exact {
public:
    explicit Exact(std::string_view bytes) : bytes_(bytes.begin(), bytes.end()) {}
    std::string_view view() const { return {bytes_.data(), bytes_.size()}; }

private:
    std::vector<char> bytes_;
};

/// Gives a scanner `first` bytes of the text and then `step` more at a time. `found` gets each
/// match and the position of its window.
template <class Match, class Found>
void scan_in_steps(needlework::Scanner<Match>& scanner, std::string_view text, std::size_t first,
                   std::size_t step, Found found) {
    std::size_t begin = 0;
    const needlework::Consumer<Match> consume = [&](std::vector<Match>& matches) {
        for (const Match& match : matches) found(match, begin);
        return true;
    };
    for (std::size_t end = std::min(first, text.size());;
         end += std::min(step, text.size() - end)) {
        begin += scanner.scan(Exact(text.substr(begin, end - begin)).view(), end == text.size(),
                              consume);
        if (end == text.size()) return;
    }
}

/// Calls `test` with each vector width that this machine has in force.
template <class Test>
void for_each_width(Test test) {
    using needlework::VectorWidth;
    for (const VectorWidth width :
         {VectorWidth::plain, VectorWidth::baseline, VectorWidth::avx2, VectorWidth::avx512}) {
        if (needlework::limit_vector_width(width) == width) test();
    }
}

}  // namespace support
