#include "cli/input.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

#include "explain/display.hpp"
#include "formats/lab_fields.hpp"

namespace needlework {

namespace {

using Scope = Decoding::Scope;

/// Whether positions count characters, as opposed to bytes.
bool decodes(const Options& options) {
    return options.encoding || (is_lab(options.format.rules) && !options.bytes);
}

std::string explanation(Finding finding, Encoding encoding, const std::string& what) {
    if (finding == Finding::invalid_units) {
        return what + " has bytes that are not valid UTF-8 or UTF-16; each counts as one character";
    }
    if (finding == Finding::undecoded) {
        return what + " looks like UTF-16 or UTF-32, but is read as bytes here; save it as UTF-8";
    }
    if (encoding == Encoding::other_page) {
        return what +
               " is not UTF-8, so each byte counts as one character; --encoding can name a "
               "Cyrillic code page";
    }
    std::string name(encoding_names.at(static_cast<size_t>(encoding)));
    for (char& c : name) c = static_cast<char>(std::toupper(c));
    if (finding == Finding::unlike_page) {
        return joined(what, " reads like ", name,
                      ", but is taken to be in the patterns' code page; ",
                      "--encoding names one for both");
    }
    return joined(what, " is not UTF-8; it is read as ", name, ", unless --encoding names another");
}

}  // namespace

Input::Input(Source& raw, const Decoding& decoding, Lines lines, Decoder::Tell tell)
    : decoder_(raw, decoding, std::move(tell)),
      reader_(lines == Lines::untouched       ? static_cast<Source&>(decoder_)
              : lines == Lines::end_mark_only ? static_cast<Source&>(without_end_mark_)
                                              : line_ends_) {}

GivenPatterns::GivenPatterns(const Options& options, Console& console)
    : options_(options), console_(console) {
    if (options.encoding && is_code_page(*options.encoding)) page_ = options.encoding;
    for (const PatternArgument& argument : options.patterns) {
        argument.is_file ? add_list(std::string(argument.value)) : add_argument(argument.value);
    }
    patterns_ = set_.take();
    if (!options.patterns.empty() && patterns_.empty()) console.tell(Guess::no_pattern);
}

Question GivenPatterns::question(Text text) const {
    Question question{std::move(text), patterns_};
    question.names = patterns_;
    for (const auto& [index, name] : names_) question.names[index] = name;
    question.multibyte = decodes(options_);
    return question;
}

void GivenPatterns::add(string_view pattern, string_view as_listed) {
    set_.add(pattern);
    if (as_listed.data() != pattern.data()) names_.emplace_back(count_, as_listed);
    ++count_;
    ascii_ = ascii_ &&
             std::all_of(pattern.begin(), pattern.end(), [](char c) { return (c & 0x80) == 0; });
}

void GivenPatterns::note(Finding finding, Encoding encoding, const std::string& what) {
    if (finding == Finding::guessed && is_code_page(encoding)) page_ = encoding;
    if (finding == Finding::invalid_units || !options_.encoding) {
        console_.note(explanation(finding, encoding, what));
    }
}

void GivenPatterns::add_argument(string_view pattern) {
    if (pattern.empty()) console_.tell(Guess::no_pattern);
    if (!decodes(options_)) return add(pattern, pattern);
    if (pattern.find('\r') != string_view::npos && is_lab(options_.format.rules)) {
        console_.note("a pattern has a CR, but line ends are read as LF; --bytes keeps them");
    }
    const Utf8Evidence evidence(pattern, false);
    if (evidence.strays == 0) return add(pattern, pattern);

    std::string& decoded = recoded_.emplace_back(3 * pattern.size() + 4, '\0');
    char* end = decoded.data();
    if (evidence.is_mostly_valid() || options_.encoding == Encoding::utf8) {
        for (const char32_t c : decode_leniently(pattern)) end = encode_utf8(end, c);
        note(Finding::invalid_units, Encoding::utf8, "a pattern");
    } else {
        const Encoding guess = evidence.strays > 1 ? guess_page(pattern) : Encoding::other_page;
        note(Finding::guessed, page_.value_or(guess), "a pattern");
        end = decode_page(*page_, pattern, end);
    }
    decoded.resize(static_cast<size_t>(end - decoded.data()));
    add(decoded, pattern);
}

void GivenPatterns::add_list(const std::string& path) {
    Decoding decoding;
    decoding.scope = decodes(options_) ? Scope::all
                     : options_.bytes  ? Scope::utf8_mark
                                       : Scope::wide;
    decoding.page = page_;
    decoding.needs_letters = true;
    List& list = lists_.emplace_back(path);
    Reader& in = list.input
                     .emplace(list.file, decoding, Input::Lines::uniform,
                              [this, path](Finding finding, Encoding encoding) {
                                  note(finding, encoding, path);
                              })
                     .reader();
    while (const auto pattern = listed_pattern(in, console_, "")) {
        const bool is_recoded = list.input->is_recoded();
        add(*pattern,
            is_recoded ? recoded_.emplace_back(in.source().for_output(*pattern)) : *pattern);
    }
}

Input open_input(Source& raw, size_t window, const Options& options, const GivenPatterns& given,
                 Console& console) {
    const bool has_given = !options.patterns.empty();
    const Rules rules = options.format.rules;
    Decoding decoding;
    decoding.scope = decodes(options) ? Scope::all
                     : has_given      ? Scope::nothing
                     : options.bytes  ? Scope::utf8_mark
                                      : Scope::wide;
    decoding.window = window;
    decoding.named = options.encoding;
    decoding.page = given.page();
    decoding.needs_letters =
        !given.are_ascii() || options.ignore_case || options.trace || options.dot;
    decoding.has_patterns = !has_given;

    const auto lines = decoding.scope == Scope::nothing ? Input::Lines::untouched
                       : is_lab(rules) || (rules == Rules::judge && !has_given)
                           ? Input::Lines::uniform
                           : Input::Lines::end_mark_only;
    // With --bytes and -e the text is the file, whatever it holds.
    const bool is_quiet = options.bytes && has_given;
    const auto tell = [&console, is_quiet, page = given.page()](Finding finding,
                                                                Encoding encoding) {
        if (is_quiet || (finding == Finding::guessed && encoding == page)) return;
        console.note(explanation(finding, encoding, "the input"));
    };
    return {raw, decoding, lines, tell};
}

}  // namespace needlework
