// Decodes short fields, such as patterns. A word or two is too little to tell a code page by, so
// where there is doubt it looks at the text that they are to be found in.
#pragma once

#include <string>

#include "io/input.hpp"
#include "text/detect.hpp"

namespace needlework {

class PatternDecoder {
public:
    /// Patterns that are stored with their text are likely to be in its encoding, however they
    /// look. Others are not made to wait for the text if they are clear UTF-8.
    enum class Stored { with_text, apart };

    PatternDecoder(Decoding& decoding, Input& text, Stored stored)
        : decoding_(decoding), text_(&text), stored_(stored) {}

    /// From now on this is the text; null if there is nothing to learn from it.
    void set_text(Input* text) { text_ = text; }

    static constexpr uint64_t all_lines = UINT64_MAX;

    /// Narrow bytes that were just dropped from `from`, in UTF-8. They last until the next call.
    /// It looks no further into `from` than so many lines that are not empty.
    string_view decode(string_view bytes, Input& from, uint64_t lines_ahead = all_lines);

    /// The code page in which decode() would take these bytes, if that needs no more guessing.
    std::optional<Encoding> obvious_page(string_view bytes) const;

    /// The encoding of the last bytes, if they had to be rewritten.
    std::optional<Encoding> rewritten_from() const { return rewritten_from_; }

private:
    Encoding encoding_of(string_view& bytes, bool is_valid, Input& from, uint64_t lines_ahead);
    bool look_at(Input& input, uint64_t lines, bool is_pattern_valid);

    Decoding& decoding_;
    Input* text_;
    Stored stored_;
    bool has_looked_ = false, text_has_page_ = false, has_guessed_ = false;
    std::optional<Encoding> rewritten_from_;
    std::string decoded_;
};

}  // namespace needlework
