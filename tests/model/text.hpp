// How bytes become symbols: the encoding, line ends, combining marks and letter case.
#pragma once

#include <string>
#include <string_view>

#include "model/model.hpp"

namespace model {

using Line = std::u32string;

/// The input is an error.
struct Rejected {};
/// The model knows only a few letters beyond ASCII and Russian, and this input has another.
struct Unknown {};

/// Where bytes are counted, one beyond ASCII is this plus its value.
constexpr char32_t raw_byte = 0x200000;
/// It stands for a NUL, or for something that is not valid in its encoding.
constexpr char32_t fault = 0x300000;

struct Text {
    Line symbols;
    Line mark;  // a byte-order mark, in such symbols
    bool is_bytes;
};

Text read_input(const Request& request, std::string_view input);
Line read_argument(const Request& request, std::string_view argument);

Line in_small_letters(Line line);
std::string printed(const Line& line);

}  // namespace model
