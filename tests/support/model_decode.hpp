// The rules for encodings, written again over a whole buffer. Only the code pages themselves, and
// the guess among them, are the tool's; other tests check those.
#pragma once

#include "formats/table.hpp"
#include "support/model_text.hpp"

namespace support {

struct ModelText {
    std::u32string text;  // without its first mark and its final Ctrl-Z
    bool is_wide = false, is_code_page = false;
};

ModelText model_decode(std::string_view bytes, const needlework::Format& format,
                       std::size_t sample_size);

}  // namespace support
