// The input rules and the formats, written again as simply as can be, over a whole buffer.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "formats/table.hpp"

namespace support {

/// The answer, or nothing if the input is an error. `window` is the decoder's.
std::optional<std::string> model_answer(const needlework::Format& format, std::string_view input,
                                        std::size_t window);

}  // namespace support
