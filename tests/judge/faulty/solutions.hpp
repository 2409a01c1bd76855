// Solutions as students write them. Each is right until it is given a fault, by its name in
// catalogue.txt or in a test. They share no code with the project, which they are to check.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace faulty {

/// Whether this is the fault that was asked for.
bool has(std::string_view fault);

// Each solves the tasks of a family, from stdin to stdout. The format is the end of a task's name.
void one_pattern(std::string_view format);
void one_string(std::string_view format);
void shift(std::string_view format);
void pattern_set(std::string_view format);
void joker();
void tokens(std::string_view format);

using Numbers = std::vector<std::size_t>;

/// What is left of a number that is kept in a narrow type, if a fault asks for one.
inline std::size_t table_mask() {
    return has("table-of-8-bits") ? UINT8_MAX : has("table-of-16-bits") ? UINT16_MAX : SIZE_MAX;
}

template <class String>
Numbers prefix_function(const String& s) {
    const std::size_t mask = table_mask();
    const std::size_t most_fallbacks = has("single-fallback") ? 1
                                       : has("two-fallbacks") ? 2
                                                              : SIZE_MAX;
    const bool falls_to_zero = has("fallback-to-zero");
    Numbers prefix(s.size());
    for (std::size_t i = 1; i < s.size(); ++i) {
        std::size_t border = prefix[i - 1];
        for (std::size_t done = 0; border > 0 && s[i] != s[border]; ++done)
            border = falls_to_zero || done == most_fallbacks ? 0 : prefix[border - 1];
        prefix[i] = (s[i] == s[border] ? border + 1 : border) & mask;
    }
    return prefix;
}

template <class String>
Numbers kmp_search(const String& pattern, const String& text) {
    const Numbers prefix = prefix_function(pattern);
    const std::size_t after_match = has("overlaps-lost") ? 0 : prefix.back();
    Numbers starts;
    for (std::size_t i = 0, matched = 0; i < text.size(); ++i) {
        while (matched > 0 && text[i] != pattern[matched]) matched = prefix[matched - 1];
        if (text[i] == pattern[matched]) ++matched;
        if (matched < pattern.size()) continue;
        starts.push_back(i + 1 - matched);
        matched = after_match;
    }
    return starts;
}

/// Polynomial hashes of a string's parts, modulo 2^64.
class Hashes {
public:
    explicit Hashes(const std::string& s) {
        constexpr std::uint64_t base = 1'000'003;
        for (const char c : s) {
            of_prefix_.push_back(of_prefix_.back() * base + static_cast<std::uint64_t>(c));
            powers_.push_back(powers_.back() * base);
        }
    }

    std::uint64_t of(std::size_t start, std::size_t size) const {
        return of_prefix_[start + size] - of_prefix_[start] * powers_[size];
    }

private:
    std::vector<std::uint64_t> of_prefix_{0}, powers_{1};
};

/// The starts at which the text's hash is the pattern's, modulo `modulus` if that is not 0.
Numbers hash_search(const std::string& pattern, const std::string& text, std::uint64_t modulus);

Numbers search_by_concatenation(const std::string& pattern, const std::string& text);

/// It takes O(nm) time, but compares many bytes at once.
Numbers library_search(const std::string& pattern, const std::string& text);

/// A field of a task in which a space may be a letter.
std::string read_line();

void print(const Numbers& numbers, char separator, std::size_t base = 0);

}  // namespace faulty
