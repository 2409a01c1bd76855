// Each tool's format if none is named. default-format.sh reads this table for the scripts.
#pragma once

#include <string_view>
#include <utility>

namespace needlework {

constexpr std::string_view default_format(std::string_view tool) {
    // clang-format off
    constexpr std::pair<std::string_view, std::string_view> defaults[] = {
        {"kmp-find", "leti"},
        {"bm-find", "leti"},
        {"z-find", "mai"},
        {"cyclic-shift", "leti"},
        {"aho-find", "spbu"},
    };
    // clang-format on
    for (const auto& row : defaults) {
        if (row.first == tool) return row.second;
    }
    return {};
}

}  // namespace needlework
