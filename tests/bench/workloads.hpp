#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace bench {

enum class Kind { search, any_case, tokens, shift, set, token_set, jokers };

struct Data {
    std::string text;
    std::vector<std::string> patterns;
};

enum class Group {
    usual,
    letis,     // usual, and a set within LETI's limits, for which its submissions are meant
    growing,   // usual, with a second row at ten times the scale
    hostile,   // built to defeat the tools, and kept out of the means
    everyday,  // at ten times the text only, and in a table of its own
    counted    // the same, with -c
};

struct Workload {
    std::string name;
    Kind kind;
    /// Makes the input, with `scale` times the usual text. Throws if a corpus is missing.
    std::function<Data(std::size_t scale)> make;
    Group group = Group::usual;
    /// For tokens.
    std::string alphabet = "words";
};

std::vector<Workload> workloads();

}  // namespace bench
