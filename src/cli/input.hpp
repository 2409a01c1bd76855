// Decodes the input as the options say, and gathers the patterns of -e and -f.
#pragma once

#include <list>
#include <optional>
#include <string>
#include <vector>

#include "cli/console.hpp"
#include "cli/options.hpp"
#include "formats/fields.hpp"
#include "io/decoder.hpp"
#include "io/files.hpp"
#include "io/line_ends.hpp"

namespace needlework {

/// A source with its decoding and its line rules.
class Input {
public:
    enum class Lines { untouched, end_mark_only, uniform };

    Input(Source& raw, const Decoding& decoding, Lines lines, Decoder::Tell tell);

    Reader& reader() { return reader_; }
    bool is_recoded() const { return decoder_.is_recoded(); }

private:
    Decoder decoder_;
    WithoutEndMark without_end_mark_{decoder_};
    UniformLineEnds line_ends_{without_end_mark_};
    Reader reader_;
};

/// The patterns of -e and -f, in the order given, and decoded if the text is.
class GivenPatterns {
public:
    GivenPatterns(const Options& options, Console& console);

    /// With these patterns, and the whole of `in` as its text.
    Question question(Text text) const;

    bool are_ascii() const { return ascii_; }
    /// The code page of those that were not Unicode.
    std::optional<Encoding> page() const { return page_; }

private:
    struct List {
        FileSource file;
        std::optional<Input> input{};

        explicit List(const std::string& path) : file(path) {}
    };

    void add(string_view pattern, string_view as_listed);
    void add_argument(string_view pattern);
    void add_list(const std::string& path);
    void note(Finding finding, Encoding encoding, const std::string& what);

    const Options& options_;
    Console& console_;
    std::list<List> lists_;  // they hold their patterns' bytes
    std::list<std::string> recoded_;
    PatternSet set_;
    std::vector<string_view> patterns_;
    size_t count_ = 0;
    std::vector<std::pair<size_t, string_view>> names_;  // of those that were listed otherwise
    bool ascii_ = true;
    std::optional<Encoding> page_;
};

/// The file that holds the question, or with -e and -f only its text. `window` is the decoder's.
Input open_input(Source& raw, size_t window, const Options& options, const GivenPatterns& given,
                 Console& console);

}  // namespace needlework
