// What a format is like, told from its name.
#pragma once

#include <algorithm>

#include "model/model.hpp"

namespace model {

struct Kind {
    explicit Kind(const Request& request) {
        const auto has = [&](std::initializer_list<const char*> parts) {
            return std::any_of(parts.begin(), parts.end(), [&](const char* part) {
                return request.format.find(part) != std::string::npos;
            });
        };
        is_lab = has({"leti", "mai", "spbu"});
        has_blanks = has({"boj", "kattis"});
        is_shift = request.tool == "cyclic-shift";
        is_table = has({"cses-1732", "cses-1733", "itmo-prefix", "itmo-z", "yosupo"});
        has_words = has({"words"});
        has_numbers = has({"numbers"});
        has_jokers = has({"joker"});
        is_set = request.tool == "aho-find" && !has_jokers;
    }

    bool has_tokens() const { return has_words || has_numbers; }

    bool is_lab, has_blanks, is_shift, is_table, has_words, has_numbers, has_jokers, is_set;
};

}  // namespace model
