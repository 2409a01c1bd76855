// The text to be searched, as a sliding window, whether it is in memory or still to be read.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <utility>

#include "io/reader.hpp"

namespace needlework {

class Text {
public:
    /// Sees each new stretch of input, and returns how many of the bytes read so far, counted from
    /// their end, are text only if more follows.
    using Doubt = std::function<size_t(string_view fresh)>;

    /// Bytes that `in` holds, or that outlive the text.
    Text(Reader& in, string_view held) : in_(&in), window_(held), streamed_(false) {}

    /// The rest of the input.
    explicit Text(Reader& in, Doubt doubt = {}) : in_(&in), doubt_(std::move(doubt)) {}

    /// A line that `in` has passed over, to be read again when it is first needed.
    Text(Reader& in, uint64_t offset, uint64_t length)
        : in_(&in), return_to_(offset), unread_(length) {}

    Source& source() const { return in_->source(); }

    string_view window() const { return window_; }

    /// Adds to the window; false at the end of the text.
    bool extend() {
        if (!streamed_ || unread_ == uint64_t{0}) return false;
        if (return_to_) in_->return_to(*std::exchange(return_to_, std::nullopt));
        const size_t before = window_.size();
        size_t size = before;
        while (size == before && in_->fill(before + doubtful_ + 1)) {
            if (doubt_) doubtful_ = doubt_(in_->window().substr(before + doubtful_));
            size = in_->window().size() - doubtful_;
        }
        if (unread_) {
            if (size == before) throw Failure(input_shrank);
            if (size - before > *unread_) size = before + static_cast<size_t>(*unread_);
            *unread_ -= size - before;
        }
        window_ = in_->window().substr(0, size);
        return size > before;
    }

    /// Extends the window to at least `size` bytes, if the text has so many.
    void fill(size_t size) {
        while (window_.size() < size && extend()) continue;
    }

    /// The length of a text that was passed over and is still to be read again, or else 0.
    uint64_t passed_length() const { return return_to_ ? *unread_ : 0; }

    /// Extends the window to the end of the text.
    string_view whole() {
        while (extend()) {
            if (window_.size() > held_limit.bytes) throw Failure(held_limit.exceeded);
        }
        streamed_ = false;
        return window_;
    }

    /// Whether the window is known to reach the end of the text.
    bool is_whole() const { return !streamed_; }

    /// The position in the text, in characters, of window()[offset]. Offsets must not decrease.
    uint64_t position(size_t offset) {
        position_ += source().characters(window_.substr(counted_, offset - counted_));
        counted_ = offset;
        return position_;
    }

    /// The position of window()[0], unless the source is multibyte.
    uint64_t base() const { return position_ - counted_; }

    /// Drops the window's first bytes, up to the last offset given to position() at least.
    void drop(size_t count) {
        position(count);
        counted_ = 0;
        discard(count);
    }

    /// As drop(), for a text whose positions nobody asks for.
    void discard(size_t count) {
        window_.remove_prefix(count);
        if (streamed_ && count > 0) in_->drop(count);
    }

private:
    Reader* in_;
    string_view window_;
    bool streamed_ = true;
    std::optional<uint64_t> return_to_, unread_;
    Doubt doubt_;
    size_t doubtful_ = 0;
    size_t counted_ = 0;
    uint64_t position_ = 0;  // of window_[counted_]
};

}  // namespace needlework
