// A parsed input in the form in which it is searched: a pattern with jokers cut into its solid
// pieces, letters folded, and tokens in their normal form.
#pragma once

#include <list>
#include <memory>
#include <string>
#include <vector>

#include "search/parsed_input.hpp"
#include "text/letter_case.hpp"
#include "text/tokens.hpp"

namespace needlework {

class NormalizedQuery {
public:
    NormalizedQuery(ParsedInput& parsed, const SearchOptions& options);

    Text& text() const { return *text_; }

    /// Null unless the symbols are tokens.
    TokenText* tokens() const { return tokens_.get(); }

    /// With jokers, the solid pieces.
    const std::vector<string_view>& patterns() const { return *patterns_; }

    /// With jokers: each piece's offset and the whole length, both in symbols, and the character
    /// that no joker matches.
    std::vector<Length> offsets;
    Length length = 0;
    string_view forbidden;
    /// Whether it is short enough for masks, and its symbols are characters.
    bool is_short = false;

    /// How many bytes of the text a match of this pattern has to itself.
    size_t extent(Length pattern) const { return patterns()[pattern].size() - (tokens_ ? 1 : 0); }

    JokerPattern joker_pattern() const;

    /// The patterns as characters, if the symbols are characters.
    std::vector<std::u32string> characters() const;

private:
    void spare_decoding(DecodedText& text, const SearchOptions& options);
    void trim_unless_shift();
    void cut_at_jokers();
    void fold();
    void take_tokens(TokenKind kind, bool has_jokers);

    ParsedInput& parsed_;
    Text* text_;
    const std::vector<string_view>* patterns_;
    std::vector<string_view> rewritten_;
    std::list<std::string> bytes_;     // of the patterns that were rewritten
    std::unique_ptr<char[]> in_page_;  // and of those that were put in the text's code page
    std::unique_ptr<FoldedText> folded_;
    std::unique_ptr<TokenText> tokens_;
};

}  // namespace needlework
