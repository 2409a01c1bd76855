#include "cli/input.hpp"

#include <utility>

#include "formats/lab_fields.hpp"

namespace needlework {

namespace {

std::string explanation(Finding finding, const std::string& what) {
    switch (finding) {
    case Finding::not_utf8: return what + " is not UTF-8, so each byte counts as one character";
    case Finding::invalid_units:
        return what + " has bytes that are not valid UTF-8 or UTF-16; each counts as one character";
    case Finding::undecoded_mark:
        return what + " looks like UTF-16 or UTF-32, but is read as bytes here; save it as UTF-8";
    }
    return "";
}

}  // namespace

Input::Input(const std::string& path, std::optional<Decoding> decoding, bool uniform_line_ends,
             std::function<void(Finding)> tell)
    : file_(path),
      is_terminal_(file_.is_terminal()),
      decoder_(file_.source(), decoding.value_or(Decoding::bytes), std::move(tell),
               is_terminal_ ? 1 : Decoder::default_window),
      line_ends_(decoder_),
      reader_(!decoding           ? file_.source()
              : uniform_line_ends ? static_cast<Source&>(line_ends_)
                                  : decoder_) {}

bool decodes(const Options& options) { return is_lab(options.format.rules) && !options.bytes; }

GivenPatterns::GivenPatterns(const Options& options, Console& console) {
    PatternSet set;
    const auto add = [&](string_view pattern) {
        set.add(pattern);
        if (ascii_prefix(pattern) == pattern.size()) return;
        ascii_ = false;
        utf8_ = utf8_ && valid_utf8_prefix(pattern) == pattern.size();
    };
    for (const PatternArgument& argument : options.patterns) {
        if (!argument.is_file) {
            add(argument.value);
            if (argument.value.empty()) console.tell(Guess::no_pattern);
            if (decodes(options) && argument.value.find('\r') != string_view::npos) {
                console.note(
                    "a pattern has a CR, but line ends are read as LF; --bytes keeps them");
            }
            continue;
        }
        const std::string path(argument.value);
        const auto tell = [&console, path](Finding finding) {
            if (finding == Finding::undecoded_mark) console.note(explanation(finding, path));
        };
        Reader& list =
            lists_
                .emplace_back(path, decodes(options) ? Decoding::detect : Decoding::bytes, true,
                              tell)
                .reader();
        while (const auto pattern = listed_pattern(list, console, "")) {
            add(bytes_.emplace_back(list.source().for_output(*pattern)));
        }
    }
    patterns_ = set.take();
    if (!options.patterns.empty() && patterns_.empty()) console.tell(Guess::no_pattern);
    if (!utf8_ && decodes(options)) {
        console.note(
            "a pattern is not UTF-8, so it is matched byte by byte; if the text is "
            "Unicode, convert the pattern with iconv");
    }
}

Input open_input(const Options& options, const GivenPatterns& given, Console& console) {
    const auto tell = [&](Finding finding) {
        console.note(finding == Finding::not_utf8 && !given.are_ascii()
                         ? "the text is not UTF-8 but the pattern is, so its letters will not "
                           "match; convert the text, as with iconv -f CP1251 -t UTF-8"
                         : explanation(finding, "the input"));
    };
    std::optional<Decoding> decoding;
    if (decodes(options)) {
        decoding = given.are_utf8() ? Decoding::detect : Decoding::marks_only;
    } else if (options.patterns.empty()) {
        decoding = Decoding::bytes;
    }
    return {options.input, decoding, is_lab(options.format.rules), tell};
}

}  // namespace needlework
