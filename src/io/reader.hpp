// A sliding window over a source, and lines cut from it without copying.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "io/memory.hpp"
#include "io/stream.hpp"

namespace needlework {

/// The most bytes that something may have, and the message for more.
struct Limit {
    size_t bytes;
    const char* exceeded;
};

constexpr Limit held_limit{size_t{1} << 30, "the text is over the limit of 1 GiB"};

inline Failure line_failure(uint64_t line, const std::string& message, string_view found = {}) {
    return Failure("line " + std::to_string(line) + ": " + message, found);
}

class Reader {
public:
    explicit Reader(Source& source) : source_(source) {}

    Source& source() const { return source_; }

    /// The bytes read and not yet dropped. Reading more may move them, unless they are held.
    string_view window() const { return {block_.data() + begin_, end_ - begin_}; }

    /// Reads more into the window; false at the end of the input.
    bool extend() {
        make_room();
        const size_t count = source_.read(block_.data() + end_);
        end_ += count;
        return count > 0;
    }

    /// Extends the window to at least `size` bytes; false if the input ends first.
    bool fill(size_t size) {
        while (end_ - begin_ < size) {
            if (!extend()) return false;
        }
        return true;
    }

    void drop(size_t count) {
        begin_ += count;
        offset_ += count;
    }

    /// How many bytes were dropped, and how many lines taken.
    uint64_t offset() const { return offset_; }
    uint64_t lines() const { return lines_; }

    /// Takes the next line, less its LF and a CR before that; none at the end of the input.
    std::optional<string_view> line(Limit limit) {
        size_t end = window().find('\n');
        while (end == string_view::npos) {
            const size_t seen = window().size();
            end = seen <= limit.bytes + 1 && extend() ? window().find('\n', seen) : seen;
        }
        if (window().empty()) return std::nullopt;
        string_view content = window().substr(0, end);
        drop(std::min(end + 1, window().size()));
        ++lines_;
        if (!content.empty() && content.back() == '\r') content.remove_suffix(1);
        if (content.size() > limit.bytes) throw line_failure(lines_, limit.exceeded);
        return content;
    }

    /// Keeps the last line taken where it is, until release(). Call it before reading more.
    void hold() { held_ = begin_; }
    void release() {
        held_ = 0;
        retired_.clear();
    }

    /// Reads again from an earlier offset(). The source must be one that can rewind.
    void return_to(uint64_t offset) {
        source_.rewind();
        begin_ = end_;
        offset_ = 0;
        while (offset_ < offset && fill(1)) {
            drop(static_cast<size_t>(std::min<uint64_t>(offset - offset_, end_ - begin_)));
        }
    }

    /// Appends at most read_room bytes that were read from the source directly.
    void put_back(string_view bytes) {
        make_room();
        end_ += bytes.copy(block_.data() + end_, read_room);
    }

private:
    static constexpr size_t min_capacity = 4 * block_size, cache_line = 64;

    /// Reuses the same memory where it can, and starts reads on a cache line.
    void make_room() {
        const string_view kept = window();
        const auto is_short = [&] { return end_ + read_room > block_.size(); };
        // A long line should begin its own block, where it can grow without being copied.
        const bool is_new =
            block_.size() == 0 || (held_ > 0 && (is_short() || block_.size() >= 2 * min_capacity));
        if (is_new) {
            retired_.push_back(std::exchange(block_, {}));
            held_ = 0;
            block_.grow(kept.size() + min_capacity);
        }
        if (is_new || begin_ >= held_ + kept.size() + cache_line) {  // frees more than it moves
            const auto address = reinterpret_cast<std::uintptr_t>(block_.data());
            begin_ = held_ + (0 - address - held_ - kept.size()) % cache_line;
            end_ = begin_ + kept.copy(block_.data() + begin_, kept.size());
        }
        if (is_short()) block_.grow(block_.size() / 8 + min_capacity);
    }

    Source& source_;
    Block block_;
    std::vector<Block> retired_;
    size_t held_ = 0, begin_ = 0, end_ = 0;
    uint64_t offset_ = 0, lines_ = 0;
};

}  // namespace needlework
