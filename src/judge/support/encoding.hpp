// Text in a declared encoding, read with the tools' own converter.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

#include "explain/display.hpp"
#include "io/converter.hpp"

namespace judge {

/// An empty name stands for UTF-8. A byte that is not valid stays as it is, and is shown by its
/// value. Throws if the system does not know the encoding.
inline std::string to_utf8(std::string_view bytes, const std::string& encoding) {
    if (encoding.empty()) return std::string(bytes);
    const auto converter = needlework::sys::Converter::open(encoding);
    if (!converter) {
        throw std::runtime_error("the system cannot convert from the encoding '" +
                                 needlework::printable(encoding) + "'");
    }
    std::string text;
    while (!converter->convert(bytes, true, text) && !bytes.empty()) {
        text += bytes[0];
        bytes.remove_prefix(1);
    }
    return text;
}

}  // namespace judge
