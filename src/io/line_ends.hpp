#pragma once

#include <algorithm>
#include <cstring>
#include <string>

#include "io/stream.hpp"

namespace needlework {

/// Drops a Ctrl-Z that is the last byte.
class WithoutEndMark final : public Filter {
public:
    using Filter::Filter;

    size_t read(char* to) override {
        while (true) {
            size_t count = delayed_.empty() ? inner().read(to)
                                            : std::exchange(delayed_, {}).copy(to, read_room);
            if (count == 0) return 0;
            if (std::exchange(holds_mark_, false)) {  // more follows, so it was data
                delayed_.assign(to, count);
                *to = end_mark;
                return 1;
            }
            holds_mark_ = to[count - 1] == end_mark;
            if (holds_mark_) --count;
            if (count > 0) return count;
        }
    }

    bool can_rewind() const override { return inner().can_rewind(); }
    void rewind() override {
        inner().rewind();
        holds_mark_ = false;
        delayed_.clear();
    }

private:
    bool holds_mark_ = false;
    std::string delayed_;
};

/// Turns each CRLF and each lone CR into LF.
class UniformLineEnds final : public Filter {
public:
    using Filter::Filter;

    size_t read(char* to) override {
        while (const size_t count = inner().read(to)) {
            const string_view bytes(to, count);
            size_t kept = 0;
            for (size_t from = 0; from < count;) {
                if (after_return_ && bytes[from] == '\n') ++from;
                const size_t end = std::min(bytes.find('\r', from), count);
                if (kept != from) std::memmove(to + kept, to + from, end - from);
                kept += end - from;
                after_return_ = end < count;
                if (after_return_) to[kept++] = '\n';
                from = end + 1;
            }
            if (kept > 0) return kept;
        }
        return 0;
    }

    bool can_rewind() const override { return inner().can_rewind(); }
    void rewind() override {
        inner().rewind();
        after_return_ = false;
    }

private:
    bool after_return_ = false;
};

}  // namespace needlework
