// The words of patterns whose encoding is known. A code page in which a text has one of them is
// likely to be that text's.
#pragma once

#include <string>
#include <vector>

#include "text/encodings.hpp"

namespace needlework {

class KnownWords {
public:
    /// Takes the first few words of decoded text that are not all ASCII.
    void add(string_view pattern);

    /// The length of the longest of them that the sample has in this page, in either case, or 0.
    size_t longest_in(string_view sample, Encoding page) const;

    /// More letters than this are no more evidence.
    static constexpr size_t longest = 8;

private:
    static constexpr size_t most_words = 16, most_patterns = 64;

    /// Each begins at its first letter beyond ASCII, as a sample of text does.
    std::vector<std::u32string> words_;
    size_t patterns_ = 0;
};

}  // namespace needlework
