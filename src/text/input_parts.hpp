// The patterns and the text may come from different files that were joined. Each is a part of the
// input, with code units of its own, which are detected where it begins.
#pragma once

#include <optional>

#include "io/input.hpp"
#include "text/decoding.hpp"

namespace needlework {

class InputParts {
public:
    InputParts(Input& input, Decoding& decoding) : input_(input), decoding_(decoding) {}

    void begin_part();

    /// Call it before each line. Where a part begins, it finds the units, and passes a BOM.
    void detect();
    /// And this after it. Lines count from 1.
    void take_note_of(string_view line, uint64_t number);

    bool has_begun() const { return part_ != Part::first; }
    /// Whether the units will stay as they are until the next part.
    bool is_settled() const { return part_ == Part::detected; }

    /// Any narrow encoding is `bytes`, unless it is named or has a BOM.
    Encoding units() const { return units_; }
    Encoding first_units() const { return first_units_; }
    /// The part's encoding, if that need not be guessed.
    std::optional<Encoding> known_encoding() const;
    /// What its lines become: UTF-8, or else bytes that are not decoded.
    Encoding decoded_encoding() const;

    /// If the first line has a NUL, later ones are no sign of wide text.
    bool has_nul() const { return has_nul_; }

private:
    enum class Part { first, later, detected };

    void detect_first();
    void detect_later();

    Input& input_;
    Decoding& decoding_;
    Part part_ = Part::first;
    Encoding units_ = Encoding::bytes, first_units_ = Encoding::bytes;
    bool has_nul_ = false;
};

}  // namespace needlework
