#pragma once

#include <utility>

#include "io/text.hpp"
#include "io/utf8.hpp"

namespace needlework {

/// A text that is made from another as it is read. A subclass says how, in read(). An original that
/// is held whole stays so.
class RewrittenText : public Filter {
public:
    explicit RewrittenText(Text& original) : Filter(original.source()), original_(original) {}
    RewrittenText(const RewrittenText&) = delete;
    RewrittenText& operator=(const RewrittenText&) = delete;

    Text& text() { return text_; }

protected:
    /// The original's next whole characters, in at most `most` bytes; none at its end.
    string_view take(size_t most) {
        if (!has_ready() && !original_.is_whole()) {
            original_.discard(std::exchange(taken_, 0));
            original_.extend();
        }
        string_view piece = original_.window().substr(taken_, most);
        if (inner().multibyte()) piece = piece.substr(0, whole_utf8_prefix(piece));
        taken_ += piece.size();
        return piece;
    }

    /// Whether take() need not wait for input.
    bool has_ready() const { return taken_ < original_.window().size(); }

private:
    Text& original_;
    size_t taken_ = 0;
    Reader reader_{*this};
    Text text_{reader_};
};

}  // namespace needlework
