// Cuts the input into lines. A short field is decoded at once. A text is only marked out, to be
// decoded as it is searched.
#pragma once

#include <list>
#include <memory>
#include <optional>
#include <string>

#include "text/decoded_text.hpp"
#include "text/input_parts.hpp"
#include "text/pattern_decoder.hpp"

namespace needlework {

class LineReader {
public:
    /// For an input that has its text in it, and for a list of patterns to find in another.
    LineReader(Input& input, Decoding& decoding);
    LineReader(Input& list, Decoding& decoding, Input& text);

    /// The patterns and the text may come from different files. Call this between the two, and the
    /// encoding is detected afresh.
    void begin_part() { parts_.begin_part(); }

    /// Of the lines that it returns: UTF-8, or else bytes that were not decoded.
    Encoding encoding() const { return parts_.decoded_encoding(); }
    uint64_t lines_taken() const { return lines_; }

    /// The format needs only so many more lines that are not empty, so no guess may wait for more.
    void wait_for_at_most(uint64_t lines);

    /// Where a part of the input begins, it detects the encoding and passes a BOM. Then it returns
    /// whether there is a line.
    bool seek_line();
    /// Whether the input stays open, but pauses before the next line end.
    bool pauses();
    /// Passes a line if it is empty.
    bool skip_empty_line();
    /// Quickly passes most of the lines that come next and have been read, if they are empty, or
    /// with Trim::blanks if they have only spaces and tabs.
    void skip_run_of_empty_lines(Trim trim);
    /// Passes the byte-order marks that joined files have at the start of a line.
    void skip_boms();

    /// The next line without its line end; none at the end. It lasts until the next call.
    std::optional<string_view> line(Limit limit);
    /// The same for a line that no rule changes or warns of, as most lines of a list are: it is
    /// ASCII, has been read already, and ends in no blank. For any other, it is empty and takes
    /// nothing.
    string_view plain_line();
    /// The same for a line that is obviously in a code page: in UTF-8, and as it is stored.
    std::optional<std::pair<string_view, string_view>> line_in_page();
    /// Makes the last line, or a part of it, last until release().
    string_view keep(string_view part);
    string_view keep(std::string&& bytes) { return kept_.emplace_back(std::move(bytes)); }
    void keep(std::list<std::string>&& strings) { kept_.splice(kept_.end(), strings); }
    /// The beginning of the last line as a narrow input had it, if that differs. It lasts as long.
    std::optional<string_view> as_stored(string_view beginning);

    /// Up to `size` of the bytes to come, with wide text transcoded. It consumes nothing.
    std::string peek(size_t size);

    /// The first bytes of the input that have been read, without a BOM and transcoded if wide.
    std::string head() const;

    /// The next line as a text. A long one in a file is passed over, and read again later.
    std::unique_ptr<DecodedText> text_line(Trim trim);
    /// The rest of the input as a text.
    std::unique_ptr<DecodedText> rest(Trim trim);

    /// Frees what the lines and the text so far have used.
    void release();

private:
    /// A line's bytes, less any that were passed over.
    struct RawLine {
        string_view bytes;
        uint64_t passed = 0;
        bool is_ascii = true;
    };

    Encoding units() const { return parts_.units(); }
    bool at_end();
    bool is_at(size_t offset, char32_t unit);
    size_t find_line_end(string_view bytes, size_t from, bool& is_ascii) const;
    template <unsigned Stops>
    std::optional<std::pair<string_view, size_t>> ready_line() const;
    void pass_ready_line(size_t size);
    RawLine take_line(std::optional<Limit> limit);

    Input& input_;
    Decoding& decoding_;
    InputParts parts_;
    PatternDecoder patterns_;
    uint64_t lines_ = 0, filled_lines_ = 0;     // taken: all, and those that are not empty
    std::optional<uint64_t> last_filled_line_;  // that the format needs

    Input text_;                // the bytes of the last text_line()
    std::string decoded_line_;  // the last line, if its encoding was known
    std::string stored_line_;
    bool is_line_in_input_ = false;
    std::list<std::string> kept_;
};

}  // namespace needlework
