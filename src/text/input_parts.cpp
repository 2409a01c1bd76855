#include "text/input_parts.hpp"

#include "text/detect.hpp"

namespace needlework {

using Scope = Decoding::Scope;

Encoding InputParts::decoded_encoding() const {
    return decoding_.scope == Scope::all || is_wide(units_) ? Encoding::utf8 : Encoding::bytes;
}

void InputParts::begin_part() {
    part_ = Part::later;
    if (units_ == Encoding::utf8 && !decoding_.named) units_ = Encoding::bytes;
}

void InputParts::detect_first() {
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
void InputParts::detect_later() {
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

std::optional<Encoding> InputParts::known_encoding() const {
    if (decoded_encoding() == Encoding::bytes) return Encoding::bytes;
    return units_ == Encoding::bytes ? std::nullopt : std::optional(units_);
}

void InputParts::detect() {
    if (part_ == Part::first) detect_first();
    if (part_ == Part::later) detect_later();
}

void InputParts::take_note_of(string_view line, uint64_t number) {
    if (!line.empty() && part_ == Part::later) part_ = Part::detected;
    if (number == 1 && !is_wide(units_))
        has_nul_ = line.substr(0, 256).find('\0') != string_view::npos;
}

}  // namespace needlework
