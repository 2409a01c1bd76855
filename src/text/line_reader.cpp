#include "text/line_reader.hpp"

#include <algorithm>

#include "text/blanks.hpp"
#include "vector/find_byte.hpp"

namespace needlework {

using Scope = Decoding::Scope;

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
      patterns_(decoding, input, PatternDecoder::Stored::with_text) {}

LineReader::LineReader(Input& list, Decoding& decoding, Input& text)
    : input_(list), decoding_(decoding), patterns_(decoding, text, PatternDecoder::Stored::apart) {}

Encoding LineReader::encoding() const {
    return decoding_.scope == Scope::all || is_wide(units_) ? Encoding::utf8 : Encoding::bytes;
}

void LineReader::begin_part() {
    part_ = Part::later;
    if (units_ == Encoding::utf8 && !decoding_.named) units_ = Encoding::bytes;
}

void LineReader::detect_first() {
    part_ = Part::detected;
    const std::optional<Encoding> named = decoding_.named;
    std::optional<Encoding> by_bom = find_bom(input_);
    // Of a named encoding, a BOM can change only the byte order.
    if (named && by_bom && (is_code_page(*named) || unit_size(*by_bom) != unit_size(*named)))
        by_bom = starts_with(input_, bom_of(*named)) ? named : std::nullopt;
    std::optional<Encoding> found = by_bom ? by_bom : named;
    if (!found && !decoding_.is_interactive) found = guess_wide(input_);
    if (!found) return;
    if (decoding_.scope < (is_wide(*found) ? Scope::wide : Scope::boms)) {
        if (is_wide(*found) && (by_bom || decoding_.scope == Scope::nothing))
            decoding_.warn(DecodeWarning::undecoded, *found);
        return;
    }
    if (by_bom) input_.drop(bom_of(*by_bom).size());
    if (!by_bom && !named) decoding_.warn(DecodeWarning::guessed, *found);
    units_ = first_units_ = *found;
    decoding_.has_utf8_bom = by_bom == Encoding::utf8;
}

/// It runs before each line until the part's first field, since empty lines may belong to neither.
void LineReader::detect_later() {
    if (decoding_.named || decoding_.is_interactive || has_nul_) return;
    const std::optional<Encoding> by_bom = find_bom(input_);
    std::optional<Encoding> found;
    if (!is_wide(units_)) {
        found = by_bom == Encoding::utf8 ? by_bom : detect_later_wide(input_);
    } else if (by_bom || reads_as_narrow(input_)) {
        found = by_bom.value_or(Encoding::bytes);
    }
    if (!found || found == units_) return;
    part_ = Part::detected;
    if (decoding_.scope != Scope::all) {
        if (is_wide(*found) || is_wide(units_)) decoding_.warn(DecodeWarning::undecoded, *found);
        return;
    }
    if (found == by_bom) input_.drop(bom_of(*by_bom).size());
    if (found != by_bom && is_wide(*found)) decoding_.warn(DecodeWarning::guessed, *found);
    units_ = *found;
}

std::optional<Encoding> LineReader::known_encoding() const {
    if (encoding() == Encoding::bytes) return Encoding::bytes;
    return units_ == Encoding::bytes ? std::nullopt : std::optional(units_);
}

inline bool LineReader::is_at(size_t offset, char32_t unit) {
    return input_.fill(offset + unit_size(units_)) &&
           unit_at(input_.window(), offset, units_) == unit;
}

void LineReader::detect_encoding() {
    if (part_ == Part::first) detect_first();
    if (part_ == Part::later) detect_later();
}

bool LineReader::seek_line() {
    detect_encoding();
    return !at_end();
}

/// A final Ctrl-Z is no line.
bool LineReader::at_end() {
    if (input_.window().size() > longest_ctrl_z) return false;
    if (!input_.fill(1)) return true;
    if (decoding_.scope == Scope::nothing || (input_.window()[0] != ctrl_z && !is_at(0, ctrl_z)))
        return false;
    return !input_.fill(unit_size(units_) + 1) &&
           ctrl_z_size(input_.window(), units_) == input_.window().size();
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
    if (part_ == Part::first || decoding_.is_interactive) return;
    const bool skips_blanks = trim == Trim::blanks && part_ == Part::detected;
    const string_view window = input_.window();
    const size_t size = unit_size(units_);
    const auto unit = [&](size_t at) {
        return at + size <= window.size() ? unit_at(window, at, units_) : U'\0';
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
    const string_view mark = bom_of(units_ == Encoding::bytes ? Encoding::utf8 : units_);
    while (starts_with(input_, mark)) input_.drop(mark.size());
}

/// The offset of the first line end from `from` on, or else of the end of the last whole unit.
size_t LineReader::find_line_end(string_view bytes, size_t from, bool& is_ascii) const {
    const size_t size = unit_size(units_);
    bytes.remove_suffix(bytes.size() & (size - 1));
    for (size_t at = from;; at += size) {
        const string_view rest = bytes.substr(at);
        at += is_ascii ? find_byte<at_lf | at_cr | at_non_ascii>(rest)
                       : find_byte<at_lf | at_cr>(rest);
        at &= ~(size - 1);
        if (at == bytes.size()) return at;
        const char32_t unit = unit_at(bytes, at, units_);
        if (unit == '\n' || (unit == '\r' && decoding_.cr_ends_line)) return at;
        is_ascii = is_ascii && unit == '\r';
    }
}

/// With no limit, the input must be a slice or able to seek, and a long line is not kept.
LineReader::RawLine LineReader::take_line(std::optional<Limit> limit) {
    const size_t size = unit_size(units_);
    const uint64_t most = limit ? uint64_t{limit->bytes} * size : UINT64_MAX - 2 * size;
    RawLine line{{}, 0, !is_wide(units_)};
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
        end = taken - ctrl_z_size(input_.window(), units_);
    } else if (is_at(end, '\r') && is_at(taken, '\n')) {
        taken += size;
    }
    if (end >= size && end % size == 0 && is_at(end - size, '\r')) end -= size;
    ++lines_;
    if (end > most) throw line_failure(lines_, limit->exceeded);
    line.bytes = input_.window().substr(0, end);
    filled_lines_ += end > 0 ? 1 : 0;
    if (end > 0 && part_ == Part::later) part_ = Part::detected;
    has_nul_ = has_nul_ || (lines_ == 1 && !is_wide(units_) &&
                            line.bytes.substr(0, 256).find('\0') != string_view::npos);
    input_.drop(taken);
    return line;
}

std::optional<string_view> LineReader::line(Limit limit) {
    if (!seek_line()) return std::nullopt;
    const bool is_first_of_part = lines_ == 0 || part_ != Part::detected;
    const RawLine line = take_line(limit);
    if (!is_first_of_part && !is_wide(units_) && !has_nul_ && looks_wide(line.bytes))
        decoding_.warn(DecodeWarning::mixed_lines, units_);
    is_line_in_input_ = line.is_ascii || encoding() == Encoding::bytes;
    if (is_line_in_input_) return line.bytes;
    if (units_ == Encoding::bytes) {
        const uint64_t lines_ahead =
            last_filled_line_ ? std::max(*last_filled_line_, filled_lines_) - filled_lines_
                              : PatternDecoder::all_lines;
        const string_view decoded = patterns_.decode(line.bytes, input_, lines_ahead);
        is_line_in_input_ = !patterns_.rewritten_from();
        return decoded;
    }
    if (!transcode(line.bytes, units_, decoding_.page.value_or(Encoding::bytes), decoded_line_))
        decoding_.warn(DecodeWarning::invalid_units, units_);
    decoding_.known_words.add(decoded_line_);
    return decoded_line_;
}

/// The next line and its size with its line end, if it has been read, has none of the other
/// `Stops`, and ends in no space or tab.
template <unsigned Stops>
std::optional<std::pair<string_view, size_t>> LineReader::ready_line() const {
    if (part_ != Part::detected || lines_ == 0 || is_wide(units_) || decoding_.is_interactive)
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
    if (units_ != Encoding::bytes || decoding_.scope != Scope::all || !decoding_.page)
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
    if (is_line_in_input_ || is_wide(units_)) return std::nullopt;
    encode_back(beginning, units_ == Encoding::bytes ? *patterns_.rewritten_from() : units_,
                stored_line_);
    if (stored_line_ == beginning) return std::nullopt;
    return stored_line_;
}

std::string LineReader::peek(size_t size) {
    if (!seek_line()) return "";
    const size_t wanted = size * unit_size(units_);
    const bool ends = !input_.fill(wanted + 1);
    string_view bytes = input_.window().substr(0, wanted);
    if (ends) bytes.remove_suffix(ctrl_z_size(bytes, units_));
    std::string text(bytes);
    if (is_wide(units_)) transcode(bytes, units_, Encoding::bytes, text);
    return text;
}

std::string LineReader::head() const {
    std::string head(input_.head());
    if (is_wide(first_units_)) transcode(input_.head(), first_units_, Encoding::bytes, head);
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
    patterns_.set_text(units_ == Encoding::bytes ? &text_ : nullptr);
    return std::make_unique<DecodedText>(
        DecodedText::Source{text_, known_encoding(), true, line.is_ascii}, decoding_, trim);
}

std::unique_ptr<DecodedText> LineReader::rest(Trim trim) {
    detect_encoding();
    return std::make_unique<DecodedText>(DecodedText::Source{input_, known_encoding()}, decoding_,
                                         trim);
}

void LineReader::release() {
    input_.release();
    kept_.clear();
}

}  // namespace needlework
