#include "cli/given_patterns.hpp"

#include "cli/input_plan.hpp"
#include "io/input_file.hpp"

namespace needlework {

namespace {

/// How to decode patterns from `source`, whatever --encoding says of the text.
Decoding decoding_apart(const Decoding& text, const Options& options, const std::string& source,
                        Console& console) {
    Decoding decoding;
    decoding.scope = plan_for(options).scope_of_given_patterns;
    decoding.sample_size = text.sample_size;
    decoding.is_interactive = text.is_interactive;
    decoding.page = text.named && is_code_page(*text.named) ? text.named : text.page;
    decoding.known_words = text.known_words;
    decoding.warn = [&console, &options, source](DecodeWarning warning, Encoding encoding) {
        if (warning == DecodeWarning::invalid_units || !options.encoding)
            console.warn(warning, encoding, source);
    };
    return decoding;
}

void add_argument(PatternList& list, string_view pattern, Decoding& decoding, Input& text) {
    // A command line is in the user's own encoding, so there is no doubting valid UTF-8.
    if (decoding.scope != Decoding::Scope::all) return list.add(pattern);
    if (valid_utf8_prefix(pattern) == pattern.size()) {
        decoding.known_words.add(pattern);
        return list.add(pattern);
    }
    Input nothing;
    PatternDecoder decoder(decoding, text, PatternDecoder::Stored::apart);
    list.add(decoder.decode(pattern, nothing), pattern);
}

void add_file(PatternList& list, const std::string& path, Decoding& decoding, Input& text,
              Console& console) {
    InputFile file(path);
    Input input(file);
    LineReader lines(input, decoding, text);
    FieldReader fields(lines, console, Rules::lab);
    while (fields.add_pattern(list, "")) continue;
}

}  // namespace

PatternList given_patterns(const Options& options, Input& text, Decoding& decoding,
                           Console& console) {
    Input nothing;
    Input& known_text = needs_text(options) && !options.encoding ? text : nothing;
    PatternList list;
    for (const auto& [value, is_file] : options.patterns) {
        Decoding own = decoding_apart(decoding, options,
                                      !is_file       ? "a pattern"
                                      : value == "-" ? "the list"
                                                     : std::string(value),
                                      console);
        if (is_file) {
            add_file(list, std::string(value), own, known_text, console);
        } else {
            if (options.encoding == Encoding::utf8) own.page = Encoding::bytes;
            if (value.empty()) console.warn(ParseWarning::no_pattern);
            if (value.find('\r') != string_view::npos && decoding.cr_ends_line)
                console.note(
                    "a pattern has a CR, but line ends are read as LF; --bytes keeps them");
            add_argument(list, value, own, known_text);
        }
        decoding.page = own.page;
        decoding.known_words = std::move(own.known_words);
    }
    if (list.size() == 0) console.warn(ParseWarning::no_pattern);
    return list;
}

}  // namespace needlework
