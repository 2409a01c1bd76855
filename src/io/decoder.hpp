// Works out the input's encoding, and delivers it as whole UTF-8 characters or as plain bytes.
#pragma once

#include <functional>
#include <string>

#include "io/reader.hpp"
#include "io/utf8.hpp"

namespace needlework {

/// What the decoder found that the user should know.
enum class Finding {
    not_utf8,       // so each byte is a character
    invalid_units,  // in text that was taken for Unicode; each is a character
    undecoded_mark  // UTF-16 or UTF-32, where only bytes were asked for
};

enum class Decoding {
    detect,      // by a byte-order mark, or else by a window from the first byte beyond ASCII
    marks_only,  // by a byte-order mark, or else bytes
    bytes        // bytes, less a UTF-8 mark
};

class Decoder final : public Source {
public:
    /// How many bytes, from the first that is not ASCII, decide whether the input is UTF-8.
    static constexpr size_t default_window = size_t{1} << 16;

    /// A window of 1 decides from what has arrived, without waiting. `tell` may hear of a finding
    /// more than once.
    Decoder(Source& raw, Decoding decoding, std::function<void(Finding)> tell,
            size_t window = default_window);

    size_t read(char* to) override;
    bool can_rewind() const override { return pending_.source().can_rewind(); }
    void rewind() override;
    bool multibyte() const override { return multibyte_; }
    size_t characters(string_view bytes) const override;
    std::string for_output(string_view bytes) const override;

private:
    /// Those up to `bytes` need no conversion.
    enum class Encoding { unknown, ascii_so_far, bytes, utf8, utf16, utf32 };

    Encoding unmarked() const {
        return decoding_ == Decoding::detect ? Encoding::ascii_so_far : Encoding::bytes;
    }
    void read_mark();
    void decide();
    size_t read_undecoded(char* to);
    size_t convert(char* to, bool ended);
    Decoded decode_wide(string_view bytes, bool ended) const;

    Reader pending_;  // read from the raw source, and not yet delivered
    Decoding decoding_;
    std::function<void(Finding)> tell_;
    size_t window_;
    Encoding encoding_ = Encoding::unknown;
    bool big_endian_ = false;
    bool multibyte_ = false;
    bool has_strays_ = false;
    bool checked_ = false;  // an earlier pass over the whole input found no strays
};

}  // namespace needlework
