#include "text/line_reader.hpp"

#include <algorithm>

#include "text/blanks.hpp"
#include "vector/find_byte.hpp"

namespace needlework {

namespace {

constexpr size_t longest_ctrl_z = 4;

/// The size of the Ctrl-Z that the last bytes of an input end with, or 0. They begin with a unit.
size_t ctrl_z_size(string_view bytes, Encoding units) {
    const size_t size = unit_size(units);
    if (bytes.size() % size != 0) return bytes.size() % size == 1 && bytes.back() == ctrl_z ? 1 : 0;
    return !bytes.empty() && unit_at(bytes, bytes.size() - size, units) == ctrl_z ? size : 0;
}

/// Whether a narrow line begins as Latin or Cyrillic letters in UTF-16 do.
bool looks_wide(string_view line) {
    const auto is_letter = [&](size_t low, size_t high) {
        return line[high] == 4 || (line[high] == 0 && line[low] >= ' ');
    };
    return line.size() >= 4 &&
           ((is_letter(0, 1) && is_letter(2, 3)) || (is_letter(1, 0) && is_letter(3, 2)));
}

}  // namespace

LineReader::LineReader(Input& input, Decoding& decoding)
    : input_(input),
      decoding_(decoding),
      parts_(input, decoding),
      patterns_(decoding, input, PatternDecoder::Stored::with_text) {}

LineReader::LineReader(Input& list, Decoding& decoding, Input& text)
    : input_(list),
      decoding_(decoding),
      parts_(list, decoding),
      patterns_(decoding, text, PatternDecoder::Stored::apart) {}

inline bool LineReader::is_at(size_t offset, char32_t unit) {
    return input_.fill(offset + unit_size(units())) &&
           unit_at(input_.window(), offset, units()) == unit;
}

bool LineReader::seek_line() {
    parts_.detect();
    return !at_end();
}

/// A final Ctrl-Z is no line.
bool LineReader::at_end() {
    if (input_.window().size() > longest_ctrl_z) return false;
    if (!input_.fill(1)) return true;
    if (decoding_.scope == Decoding::Scope::nothing ||
        (input_.window()[0] != ctrl_z && !is_at(0, ctrl_z)))
        return false;
    return !input_.fill(unit_size(units()) + 1) &&
           ctrl_z_size(input_.window(), units()) == input_.window().size();
}

void LineReader::wait_for_at_most(uint64_t lines) {
    last_filled_line_ = filled_lines_ + std::min(lines, UINT64_MAX / 2);
}

bool LineReader::pauses() {
    if (input_.is_slice() || input_.can_seek()) return false;
    for (size_t seen = 0; seen < block_size && !input_.ended(); input_.extend()) {
        if (input_.window().find('\n', seen) != string_view::npos) return false;
        seen = input_.window().size();
        if (input_.is_idle()) return true;
    }
    return false;
}

/// The last is left to take_line, since another encoding may begin with it.
void LineReader::skip_run_of_empty_lines(Trim trim) {
    if (!parts_.has_begun() || decoding_.is_interactive) return;
    const bool skips_blanks = trim == Trim::blanks && parts_.is_settled();
    const string_view window = input_.window();
    const size_t size = unit_size(units());
    const auto unit = [&](size_t at) {
        return at + size <= window.size() ? unit_at(window, at, units()) : U'\0';
    };
    size_t passed = 0;
    for (char32_t first = unit(0); first <= ' ';) {
        size_t end = passed;
        while (skips_blanks && (unit(end) == ' ' || unit(end) == '\t')) end += size;
        size_t next = unit(end) == '\r' ? end + size : end;
        if (unit(next) == '\n') {
            next += size;
        } else if (next == end || !decoding_.cr_ends_line) {
            break;
        }
        first = unit(next);
        if (first != '\n' && first != '\r' && !(skips_blanks && (first == ' ' || first == '\t')))
            break;
        ++lines_;
        filled_lines_ += end > passed ? 1 : 0;
        passed = next;
    }
    input_.drop(passed);
}

bool LineReader::skip_empty_line() {
    if (!seek_line() || (!is_at(0, '\n') && !is_at(0, '\r'))) return false;
    take_line(held_limit);
    return true;
}

void LineReader::skip_boms() {
    const string_view bom = bom_of(units() == Encoding::bytes ? Encoding::utf8 : units());
    while (starts_with(input_, bom)) input_.drop(bom.size());
}

/// The offset of the first line end from `from` on, or else of the end of the last whole unit.
size_t LineReader::find_line_end(string_view bytes, size_t from, bool& is_ascii) const {
    const size_t size = unit_size(units());
    bytes.remove_suffix(bytes.size() & (size - 1));
    for (size_t at = from;; at += size) {
        const string_view rest = bytes.substr(at);
        at += is_ascii ? find_byte<at_lf | at_cr | at_non_ascii>(rest)
                       : find_byte<at_lf | at_cr>(rest);
        at &= ~(size - 1);
        if (at == bytes.size()) return at;
        const char32_t unit = unit_at(bytes, at, units());
        if (unit == '\n' || (unit == '\r' && decoding_.cr_ends_line)) return at;
        is_ascii = is_ascii && unit == '\r';
    }
}

/// With no limit, the input must be a slice or able to seek, and a long line is not kept.
LineReader::RawLine LineReader::take_line(std::optional<Limit> limit) {
    const size_t size = unit_size(units());
    const uint64_t most = limit ? uint64_t{limit->bytes} * size : UINT64_MAX - 2 * size;
    RawLine line{{}, 0, !is_wide(units())};
    size_t end = 0;
    while (true) {
        const size_t available = input_.window().size();
        const auto searched = static_cast<size_t>(std::min<uint64_t>(available, most + 2 * size));
        end = find_line_end(input_.window().substr(0, searched), end, line.is_ascii);
        if (end + size <= searched || end > most + size || input_.ended()) break;
        if (!limit && end >= 2 * block_size) {
            const size_t passed = end - 2 * size;  // the rest may be a CR and a Ctrl-Z
            input_.drop(passed);
            line.passed += passed;
            end -= passed;
        }
        input_.extend();
    }
    size_t taken = end + size;
    if (taken > input_.window().size()) {
        taken = input_.window().size();
        end = taken - ctrl_z_size(input_.window(), units());
    } else if (is_at(end, '\r') && is_at(taken, '\n')) {
        taken += size;
    }
    if (end >= size && end % size == 0 && is_at(end - size, '\r')) end -= size;
    ++lines_;
    if (end > most) throw line_failure(lines_, limit->exceeded);
    line.bytes = input_.window().substr(0, end);
    filled_lines_ += end > 0 ? 1 : 0;
    parts_.take_note_of(line.bytes, lines_);
    input_.drop(taken);
    return line;
}

std::optional<string_view> LineReader::line(Limit limit) {
    if (!seek_line()) return std::nullopt;
    const bool is_first_of_part = lines_ == 0 || !parts_.is_settled();
    const RawLine line = take_line(limit);
    if (!is_first_of_part && !is_wide(units()) && !parts_.has_nul() && looks_wide(line.bytes))
        decoding_.warn(DecodeWarning::mixed_lines, units());
    is_line_in_input_ = line.is_ascii || encoding() == Encoding::bytes;
    if (is_line_in_input_) return line.bytes;
    if (units() == Encoding::bytes) {
        const uint64_t lines_ahead =
            last_filled_line_ ? std::max(*last_filled_line_, filled_lines_) - filled_lines_
                              : PatternDecoder::all_lines;
        const string_view decoded = patterns_.decode(line.bytes, input_, lines_ahead);
        is_line_in_input_ = !patterns_.rewritten_from();
        return decoded;
    }
    if (!transcode(line.bytes, units(), decoding_.page.value_or(Encoding::bytes), decoded_line_))
        decoding_.warn(DecodeWarning::invalid_units, units());
    decoding_.known_words.add(decoded_line_);
    return decoded_line_;
}

/// The next line and its size with its line end, if it has been read, has none of the other
/// `Stops`, and ends in no space or tab.
template <unsigned Stops>
std::optional<std::pair<string_view, size_t>> LineReader::ready_line() const {
    if (!parts_.is_settled() || lines_ == 0 || is_wide(units()) || decoding_.is_interactive)
        return std::nullopt;
    const string_view window = input_.window().substr(0, block_size);
    const string_view line = window.substr(0, find_byte<at_lf | at_cr | Stops>(window));
    const size_t size = line.size() + (window.substr(line.size(), 1) == "\r" ? 2 : 1);
    if (line.empty() || size > window.size() || window[size - 1] != '\n' ||
        static_cast<unsigned char>(line.back()) <= ' ' || looks_wide(line))
        return std::nullopt;
    return std::pair(line, size);
}

void LineReader::pass_ready_line(size_t size) {
    ++lines_;
    ++filled_lines_;
    input_.drop(size);
}

string_view LineReader::plain_line() {
    const auto ready = ready_line<at_non_ascii>();
    if (!ready) return {};
    pass_ready_line(ready->second);
    is_line_in_input_ = true;
    return ready->first;
}

std::optional<std::pair<string_view, string_view>> LineReader::line_in_page() {
    if (units() != Encoding::bytes || decoding_.scope != Decoding::Scope::all || !decoding_.page)
        return std::nullopt;
    const auto ready = ready_line<0>();
    if (!ready) return std::nullopt;
    const string_view line = ready->first;
    const std::optional<Encoding> page = patterns_.obvious_page(line);
    if (!page || trailing_blank(line, *page) > 0 || line.substr(0, 3) == utf8_bom)
        return std::nullopt;
    pass_ready_line(ready->second);
    decoded_line_.resize(std::max(decoded_line_.size(), transcoded_room(line.size())));
    char* const begin = decoded_line_.data();
    const char* const end = transcode(line, *page, *page, true, begin).end;
    return std::pair(string_view(begin, static_cast<size_t>(end - begin)), line);
}

string_view LineReader::keep(string_view part) {
    return is_line_in_input_ ? input_.keep(part) : keep(std::string(part));
}

std::optional<string_view> LineReader::as_stored(string_view beginning) {
    if (is_line_in_input_ || is_wide(units())) return std::nullopt;
    encode_back(beginning, units() == Encoding::bytes ? *patterns_.rewritten_from() : units(),
                stored_line_);
    if (stored_line_ == beginning) return std::nullopt;
    return stored_line_;
}

std::string LineReader::peek(size_t size) {
    if (!seek_line()) return "";
    const size_t wanted = size * unit_size(units());
    const bool ends = !input_.fill(wanted + 1);
    string_view bytes = input_.window().substr(0, wanted);
    if (ends) bytes.remove_suffix(ctrl_z_size(bytes, units()));
    std::string text(bytes);
    if (is_wide(units())) transcode(bytes, units(), Encoding::bytes, text);
    return text;
}

std::string LineReader::head() const {
    std::string head(input_.head());
    if (is_wide(parts_.first_units()))
        transcode(input_.head(), parts_.first_units(), Encoding::bytes, head);
    if (head.rfind(utf8_bom, 0) == 0) head.erase(0, utf8_bom.size());
    return head;
}

std::unique_ptr<DecodedText> LineReader::text_line(Trim trim) {
    const bool is_missing = !seek_line();
    const uint64_t begin = input_.offset();
    const bool need_not_hold = input_.is_slice() || input_.can_seek();
    const RawLine line = is_missing
                             ? RawLine{}
                             : take_line(need_not_hold ? std::nullopt : std::optional(held_limit));
    text_ = line.passed > 0 ? input_.part(begin, begin + line.passed + line.bytes.size())
                            : Input(input_.keep(line.bytes));
    patterns_.set_text(units() == Encoding::bytes ? &text_ : nullptr);
    return std::make_unique<DecodedText>(
        DecodedText::Source{text_, parts_.known_encoding(), true, line.is_ascii}, decoding_, trim);
}

std::unique_ptr<DecodedText> LineReader::rest(Trim trim) {
    parts_.detect();
    return std::make_unique<DecodedText>(DecodedText::Source{input_, parts_.known_encoding()},
                                         decoding_, trim);
}

void LineReader::release() {
    input_.release();
    kept_.clear();
}

}  // namespace needlework
