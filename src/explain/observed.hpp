// Strings whose symbols tell the observer of every comparison that an algorithm makes with them.
#pragma once

#include <algorithm>
#include <functional>
#include <limits>
#include <string>
#include <utility>

#include "algorithms/textbook/observer.hpp"

namespace needlework {

struct ObservedSymbol {
    char32_t value;
    std::size_t index;
    bool in_text;

    operator char32_t() const { return value; }

    /// The algorithms always put the pattern's symbol on the right.
    bool operator==(const ObservedSymbol& other) const {
        textbook::observe(textbook::Compared{in_text, index, other.index, value == other.value});
        return value == other.value;
    }
    bool operator!=(const ObservedSymbol& other) const { return !(*this == other); }
};

struct ObservedPattern : std::u32string {
    using std::u32string::u32string;

    ObservedSymbol operator[](std::size_t i) const { return {data()[i], i, false}; }
};

/// A text that may be a stream. A search looks at most a pattern's length to either side of the
/// furthest symbol that it has read, so only that much is kept, and size() need see no further.
class ObservedText {
public:
    /// Returns the next symbols, and none at the end.
    using NextSymbols = std::function<std::u32string()>;

    explicit ObservedText(std::u32string whole) : kept_(std::move(whole)) {}
    ObservedText(NextSymbols next_symbols, std::size_t pattern_size)
        : next_symbols_(std::move(next_symbols)), margin_(pattern_size + 1) {}

    std::size_t size() const {
        while (next_symbols_ && begin_ + kept_.size() < read_ + margin_) refill();
        return std::min(begin_ + kept_.size(), end_);
    }

    ObservedSymbol operator[](std::size_t i) const {
        read_ = std::max(read_, i + 1);
        return {kept_[i - begin_], i, true};
    }

    /// Makes the text end here, or sooner.
    void cut_at(std::size_t end) { end_ = std::min(end_, end); }

private:
    void refill() const {
        if (read_ > begin_ + 2 * margin_) {
            kept_.erase(0, read_ - margin_ - begin_);
            begin_ = read_ - margin_;
        }
        const std::u32string more = next_symbols_();
        if (more.empty()) next_symbols_ = nullptr;
        kept_ += more;
    }

    mutable NextSymbols next_symbols_;
    mutable std::u32string kept_;
    mutable std::size_t begin_ = 0, read_ = 0;
    std::size_t margin_ = 0, end_ = std::numeric_limits<std::size_t>::max();
};

}  // namespace needlework
