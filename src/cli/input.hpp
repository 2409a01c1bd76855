// Opens the input as the options say, and gathers the patterns of -e and -f.
#pragma once

#include <functional>
#include <list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/console.hpp"
#include "cli/options.hpp"
#include "io/decoder.hpp"
#include "io/files.hpp"
#include "io/line_ends.hpp"

namespace needlework {

/// A file with its decoding, if any, and its line ends made uniform or left alone.
class Input {
public:
    Input(const std::string& path, std::optional<Decoding> decoding, bool uniform_line_ends,
          std::function<void(Finding)> tell);

    bool is_terminal() const { return is_terminal_; }
    Reader& reader() { return reader_; }

private:
    InputFile file_;
    bool is_terminal_;
    Decoder decoder_;
    UniformLineEnds line_ends_;
    Reader reader_;
};

/// The patterns of -e and -f, in the order given.
class GivenPatterns {
public:
    GivenPatterns(const Options& options, Console& console);

    const std::vector<string_view>& patterns() const { return patterns_; }
    bool are_ascii() const { return ascii_; }
    bool are_utf8() const { return utf8_; }

private:
    std::list<Input> lists_;  // they hold their patterns' bytes
    std::list<std::string> bytes_;
    std::vector<string_view> patterns_;
    bool ascii_ = true, utf8_ = true;
};

/// Whether positions count characters, as opposed to bytes.
bool decodes(const Options& options);

/// Opens the file that holds the question, or with -e and -f only its text.
Input open_input(const Options& options, const GivenPatterns& given, Console& console);

}  // namespace needlework
