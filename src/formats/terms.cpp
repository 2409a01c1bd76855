#include "formats/terms.hpp"

namespace needlework {

Terms::Terms(Question& question, Task task, Rules rules, bool ignore_case)
    : forbidden(question.forbidden),
      question_(question),
      text_(&question.text),
      patterns_(&question.patterns) {
    // Cutting comes first: if the joker is a capital, its small letter is still a letter.
    if (task == Task::jokers && !has_tokens(rules)) cut_at_jokers();
    if (ignore_case && rules != Rules::numbers) fold();
    if (!has_tokens(rules)) return;
    take_tokens(rules == Rules::words ? TokenKind::words : TokenKind::numbers,
                task == Task::jokers);
}

std::vector<std::u32string> Terms::characters() const {
    std::vector<std::u32string> result;
    for (const string_view pattern : patterns()) {
        result.push_back(to_characters(pattern, question_.multibyte));
    }
    return result;
}

void Terms::cut_at_jokers() {
    for (string_view rest = question_.patterns[0]; !rest.empty();) {
        const string_view piece = rest.substr(0, rest.find(question_.joker));
        if (!piece.empty()) {
            rewritten_.push_back(piece);
            offsets.push_back(length);
        }
        const string_view taken = piece.empty() ? question_.joker : piece;
        length += static_cast<Length>(text_->source().characters(taken));
        rest.remove_prefix(taken.size());
    }
    patterns_ = &rewritten_;
}

void Terms::fold() {
    const auto folded = [&](string_view bytes) -> string_view {
        std::string& copy = bytes_.emplace_back(bytes);
        fold_case(bytes, question_.multibyte, copy.data());
        return copy;
    };
    rewritten_ = patterns();
    for (string_view& pattern : rewritten_) pattern = folded(pattern);
    patterns_ = &rewritten_;
    forbidden = folded(forbidden);
    folded_ = std::make_unique<FoldedText>(*text_);
    text_ = &folded_->text();
}

void Terms::take_tokens(TokenKind kind, bool has_jokers) {
    const auto earlier = static_cast<std::ptrdiff_t>(bytes_.size());
    for (size_t i = 0; i < patterns().size(); ++i) {
        if (!has_jokers) bytes_.emplace_back();
        bool after_joker = has_jokers;
        for (const std::string& token : split_tokens(patterns()[i], question_.multibyte)) {
            const Length offset = length++;
            if (has_jokers && token == "?") {
                after_joker = true;
                continue;
            }
            if (std::exchange(after_joker, false)) {
                bytes_.emplace_back();
                offsets.push_back(offset);
            }
            const auto normal = normal_token(token, kind);
            if (!normal && question_.pattern_line > 0) {
                throw line_failure(question_.pattern_line + i, number_expected, token);
            }
            if (!normal)
                throw Failure("pattern " + std::to_string(i + 1) + ": " + number_expected, token);
            bytes_.back().append(bytes_.back().empty() ? " " : "").append(*normal) += ' ';
        }
    }
    rewritten_.assign(bytes_.begin() + earlier, bytes_.end());
    patterns_ = &rewritten_;
    tokens_ = std::make_unique<TokenText>(*text_, kind, question_.lines_before_text);
    text_ = &tokens_->text();
}

}  // namespace needlework
