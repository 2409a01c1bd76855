// Works out the input's encoding, and delivers it as whole UTF-8 characters or as plain bytes.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "io/encodings.hpp"
#include "io/reader.hpp"

namespace needlework {

/// What the decoder found that the user should know.
enum class Finding {
    guessed,        // there is no mark, and it is not UTF-8
    unlike_page,    // it reads like another code page than the one that it is taken to be in
    invalid_units,  // in text that was taken for Unicode; each is a character
    undecoded       // UTF-16 or UTF-32, where only bytes were asked for
};

struct Decoding {
    enum class Scope {
        nothing,
        utf8_mark,  // is dropped
        wide,       // UTF-16 and UTF-32 are decoded too
        all
    };

    /// How many bytes, from the first that is not ASCII, decide whether the input is UTF-8.
    static constexpr size_t default_window = size_t{1} << 16;

    Scope scope = Scope::all;
    /// A window of 1 decides from what has arrived, without waiting.
    size_t window = default_window;
    /// Ends all guessing.
    std::optional<Encoding> named{};
    /// The code page, if the input is not Unicode. If it is other_page, only a mark says Unicode.
    std::optional<Encoding> page{};
    /// Unless its letters matter, a code page is delivered as it is.
    bool needs_letters = false;
    /// Then a byte must be the same character throughout, though the guess may improve.
    bool has_patterns = true;
};

class Decoder final : public Source {
public:
    using Tell = std::function<void(Finding, Encoding)>;

    /// `tell` may hear of a finding more than once.
    Decoder(Source& raw, Decoding decoding, Tell tell);

    /// Whether for_output() may change what was read.
    bool is_recoded() const { return has_strays_ || (multibyte_ && is_code_page(encoding_)); }

    size_t read(char* to) override;
    bool can_rewind() const override { return pending_.source().can_rewind(); }
    void rewind() override;
    bool multibyte() const override { return multibyte_; }
    size_t characters(string_view bytes) const override;
    std::string for_output(string_view bytes) const override;

private:
    enum class Stage { unread, ascii_so_far, as_is, converting };

    Stage unmarked() const {
        return decoding_.scope == Decoding::Scope::all ? Stage::ascii_so_far : Stage::as_is;
    }
    void begin();
    bool starts_with(string_view mark);
    bool is_utf16(bool big_endian);
    size_t decide(char* to);
    void settle(Encoding encoding);
    size_t read_undecoded(char* to);
    size_t decided_prefix(string_view bytes) const;
    size_t keep_undecided(string_view bytes);
    size_t valid_prefix(string_view bytes) const;
    size_t convert(char* to, bool ended);

    Reader pending_;  // read from the raw source, and not yet delivered
    Decoding decoding_;
    Tell tell_;
    Stage stage_ = Stage::unread;
    Encoding encoding_ = Encoding::utf8;
    bool multibyte_ = false, has_strays_ = false;
    bool has_passed_undecided_ = false;
    bool checked_ = false;  // an earlier pass over the whole input found no strays
};

}  // namespace needlework
