#include "search/query.hpp"

#include <algorithm>
#include <typeinfo>

#include "text/blanks.hpp"

namespace needlework {

NormalizedQuery::NormalizedQuery(ParsedInput& parsed, const SearchOptions& options)
    : parsed_(parsed), text_(parsed.text.get()), patterns_(&parsed.patterns) {
    if (typeid(*text_) == typeid(DecodedText))
        spare_decoding(static_cast<DecodedText&>(*text_), options);
    if (parsed.warn_of_end_blanks) trim_unless_shift();
    forbidden = parsed.forbidden;
    const bool has_jokers = options.task == Task::jokers;
    // Cutting comes first: if the joker is a capital, its small letter is still a letter.
    if (has_jokers && !has_tokens(options.rules)) cut_at_jokers();
    if (options.ignore_case && options.rules != Rules::numbers) fold();
    if (has_tokens(options.rules)) {
        take_tokens(options.rules == Rules::words ? TokenKind::words : TokenKind::numbers,
                    has_jokers);
    } else if (has_jokers && length <= JokerPattern::longest_short && !options.is_traced) {
        is_short = true;
    }
}

/// Tells the text how little the patterns ask of it. If it is in a code page that can spell them,
/// they are transcoded in its place.
void NormalizedQuery::spare_decoding(DecodedText& text, const SearchOptions& options) {
    std::vector<string_view>& patterns = parsed_.patterns;
    if (options.task == Task::jokers || has_tokens(options.rules) || options.is_traced) return;
    const auto is_ascii = [](string_view bytes) { return ascii_prefix(bytes) == bytes.size(); };
    const auto ends_in_blank = [&](string_view pattern) {
        return trailing_blank(pattern, text.encoding()) > 0;
    };
    const bool are_plain = parsed_.are_plain;
    text.needs.blanks = !are_plain && std::any_of(patterns.begin(), patterns.end(), ends_in_blank);
    if (text.is_ascii()) return;
    text.needs.letters = text.needs.blanks ||
                         !(are_plain || std::all_of(patterns.begin(), patterns.end(), is_ascii));

    const std::optional<Encoding> page = options.ignore_case ? std::nullopt : text.page();
    if (!page) return;
    size_t total = 0;
    for (const string_view pattern : patterns) total += pattern.size();
    in_page_.reset(new char[total]);  // the part that is not written costs nothing
    std::vector<string_view> in_page;
    in_page.reserve(patterns.size());
    char* to = in_page_.get();
    for (size_t i = 0; i < patterns.size(); ++i) {
        // A run has one page, so a pattern that was listed with a byte to a character is in it.
        if (!parsed_.names.empty() && parsed_.names[i].size() == count_characters(patterns[i])) {
            in_page.push_back(parsed_.names[i]);
            continue;
        }
        const std::optional<char*> end = to_page(patterns[i], *page, to);
        if (!end) return;
        in_page.emplace_back(to, static_cast<size_t>(*end - to));
        to = *end;
    }
    if (parsed_.names.empty()) parsed_.names = std::move(patterns);
    patterns = std::move(in_page);
    text.keep_page(*page);
}

void NormalizedQuery::trim_unless_shift() {
    const Encoding encoding = text_->encoding();
    const string_view a = text_->whole();
    string_view& b = parsed_.patterns[0];
    const bool has_blanks = trailing_blank(a, encoding) > 0 || trailing_blank(b, encoding) > 0;
    if (b.empty() || !has_blanks || cyclic_shift(a, b)) return;
    parsed_.warn_of_end_blanks();
    parsed_.text = std::make_unique<Text>(trim_end_blanks(a, encoding), encoding);
    text_ = parsed_.text.get();
    b = trim_end_blanks(b, encoding);
}

std::vector<std::u32string> NormalizedQuery::characters() const {
    std::vector<std::u32string> result;
    for (const string_view pattern : patterns()) {
        result.push_back(to_characters(pattern, text_->encoding()));
    }
    return result;
}

JokerPattern NormalizedQuery::joker_pattern() const {
    JokerPattern pattern{{}, length};
    Length covered = 0;
    const auto forbid_up_to = [&](Length end) {
        if (covered < end && !forbidden.empty()) {
            pattern.pieces.push_back({forbidden, covered, true, end - covered});
        }
        covered = end;
    };
    for (size_t i = 0; i < offsets.size(); ++i) {
        forbid_up_to(offsets[i]);
        pattern.pieces.push_back({patterns()[i], offsets[i]});
        covered += static_cast<Length>(count_characters(patterns()[i], text().encoding()));
    }
    forbid_up_to(length);
    return pattern;
}

void NormalizedQuery::cut_at_jokers() {
    for (string_view rest = parsed_.patterns[0]; !rest.empty();) {
        const string_view piece = rest.substr(0, rest.find(parsed_.joker));
        if (!piece.empty()) {
            rewritten_.push_back(piece);
            offsets.push_back(length);
        }
        const string_view taken = piece.empty() ? parsed_.joker : piece;
        length += static_cast<Length>(count_characters(taken, text_->encoding()));
        rest.remove_prefix(taken.size());
    }
    patterns_ = &rewritten_;
}

void NormalizedQuery::fold() {
    const auto folded = [&](string_view bytes) -> string_view {
        std::string& copy = bytes_.emplace_back(bytes);
        fold_case(bytes, text_->encoding(), copy.data());
        return copy;
    };
    rewritten_ = patterns();
    for (string_view& pattern : rewritten_) pattern = folded(pattern);
    patterns_ = &rewritten_;
    forbidden = folded(forbidden);
    folded_ = std::make_unique<FoldedText>(*text_);
    text_ = folded_.get();
}

void NormalizedQuery::take_tokens(TokenKind kind, bool has_jokers) {
    std::list<std::string> normal_forms;
    for (size_t i = 0; i < patterns().size(); ++i) {
        if (!has_jokers) normal_forms.emplace_back();
        bool after_joker = has_jokers;
        for (const std::string& token : split_tokens(patterns()[i], text_->encoding())) {
            const Length offset = length++;
            if (has_jokers && token == "?") {
                after_joker = true;
                continue;
            }
            if (std::exchange(after_joker, false)) {
                normal_forms.emplace_back();
                offsets.push_back(offset);
            }
            const auto normal = normal_token(token, kind);
            if (!normal && parsed_.pattern_line > 0) {
                throw line_failure(parsed_.pattern_line + i, number_expected, token);
            }
            if (!normal)
                throw Failure("pattern " + std::to_string(i + 1) + ": " + number_expected, token);
            normal_forms.back().append(normal_forms.back().empty() ? " " : "").append(*normal) +=
                ' ';
        }
    }
    rewritten_.assign(normal_forms.begin(), normal_forms.end());
    bytes_.splice(bytes_.end(), normal_forms);
    patterns_ = &rewritten_;
    tokens_ = std::make_unique<TokenText>(*text_, kind, parsed_.lines_before_text);
    text_ = tokens_.get();
}

}  // namespace needlework
