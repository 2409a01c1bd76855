#include "search/prepare.hpp"

#include <algorithm>
#include <functional>

#include "text/blanks.hpp"

namespace needlework {

namespace {

Text::Needs needs_of(const ParsedInput& parsed) {
    if (parsed.are_plain) return {false, false};
    const auto any_pattern = [&](auto test) {
        return std::any_of(parsed.patterns.begin(), parsed.patterns.end(), test);
    };
    const bool ends_in_blank = any_pattern(
        [&](string_view pattern) { return trailing_blank(pattern, parsed.text->encoding()) > 0; });
    return {ends_in_blank || any_pattern(std::not_fn(is_ascii)), ends_in_blank};
}

/// Returns false, and changes nothing, if the page lacks one of their characters.
bool put_patterns_in_page(ParsedInput& parsed, Encoding page) {
    std::vector<string_view>& patterns = parsed.patterns;
    size_t total = 0;
    for (const string_view pattern : patterns) total += pattern.size();
    std::unique_ptr<char[]> bytes(new char[total]);  // the part that is not written costs nothing
    std::vector<string_view> in_page;
    in_page.reserve(patterns.size());
    char* to = bytes.get();
    for (size_t i = 0; i < patterns.size(); ++i) {
        // A run has one page, so a pattern that was listed with a byte to a character is in it.
        if (!parsed.names.empty() && parsed.names[i].size() == count_characters(patterns[i])) {
            in_page.push_back(parsed.names[i]);
            continue;
        }
        const std::optional<char*> end = to_page(patterns[i], page, to);
        if (!end) return false;
        in_page.emplace_back(to, static_cast<size_t>(*end - to));
        to = *end;
    }
    if (parsed.names.empty()) parsed.names = std::move(patterns);
    patterns = std::move(in_page);
    parsed.bytes_in_page = std::move(bytes);
    return true;
}

}  // namespace

bool retry_without_end_blanks(ParsedInput& strings) {
    const Encoding encoding = strings.text->encoding();
    const string_view a = strings.text->whole();
    string_view& b = strings.patterns[0];
    const bool has_blanks = trailing_blank(a, encoding) > 0 || trailing_blank(b, encoding) > 0;
    if (b.empty() || !has_blanks || cyclic_shift(a, b)) return false;
    strings.text = std::make_unique<Text>(trim_end_blanks(a, encoding), encoding);
    b = trim_end_blanks(b, encoding);
    return true;
}

void choose_cheapest_decoding(ParsedInput& parsed, const SearchOptions& options) {
    // Jokers, tokens and traces take in every character of the text.
    if (options.task == Task::jokers || has_tokens(options.rules) || options.is_traced) return;
    Text& text = *parsed.text;
    if (text.ended()) return;  // it is decoded already
    text.set_needs(needs_of(parsed));
    if (options.ignore_case) return;
    if (const std::optional<Encoding> page = text.page();
        page && put_patterns_in_page(parsed, *page))
        text.keep_page();
}

}  // namespace needlework
