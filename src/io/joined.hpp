#pragma once

#include <string>
#include <type_traits>

namespace needlework {

/// Joins strings and numbers.
template <class... Parts>
std::string joined(const Parts&... parts) {
    std::string result;
    const auto append = [&](const auto& part) {
        if constexpr (std::is_arithmetic_v<std::decay_t<decltype(part)>>) {
            result += std::to_string(part);
        } else {
            result += part;
        }
    };
    (append(parts), ...);
    return result;
}

}  // namespace needlework
