#pragma once

#include <string>

// Leading zeros mean nothing. A number is kept as its other digits, so none can overflow.
inline std::string normal_form(const std::string& number) {
    const std::size_t first = number.find_first_not_of('0');
    return first == std::string::npos ? "0" : number.substr(first);
}
