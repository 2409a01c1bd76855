// The system's converter from a named encoding to UTF-8: iconv, or its counterpart on Windows.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

namespace needlework::sys {

class Converter {
public:
    /// Null if the system cannot convert from that encoding.
    static std::unique_ptr<Converter> open(const std::string& encoding);

    virtual ~Converter() = default;

    /// Appends the UTF-8 of the whole characters that `bytes` begins with, and takes those off it.
    /// Returns false if what is left begins with something invalid, or if anything is left of bytes
    /// that `are_last`.
    virtual bool convert(std::string_view& bytes, bool are_last, std::string& to) = 0;
};

}  // namespace needlework::sys
