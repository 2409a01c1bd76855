// The line rules of the model.
#pragma once

#include <algorithm>
#include <deque>
#include <string>
#include <utility>
#include <vector>

#include "search/parsed_input.hpp"

namespace support {

using Line = std::u32string;

/// The input is an error.
struct Rejected {};

constexpr const char32_t* blanks = U" \t\u00A0";

constexpr const char32_t* token_separators =
    U" \t\v\f\x85\u00A0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A"
    U"\u2028\u2029\u202F\u205F\u3000\uFEFF";

inline Line solid(const Line& line) { return line.substr(0, line.find_last_not_of(blanks) + 1); }

inline Line trimmed(const Line& line) { return solid(line).empty() ? line : solid(line); }

inline std::vector<Line> words_of(const Line& line, const Line& separators = blanks) {
    std::vector<Line> result;
    for (std::size_t end = 0, at = 0;
         (at = line.find_first_not_of(separators, end)) != Line::npos;) {
        end = line.find_first_of(separators, at);
        result.push_back(line.substr(at, end - at));
    }
    return result;
}

/// Makes the two fields out of `first` if it has two words.
inline bool split_words(Line& first, Line& second) {
    const std::vector<Line> parts = words_of(first);
    if (parts.size() != 2) return false;
    first = parts[0];
    second = parts[1];
    return true;
}

/// Any value past 32 bits comes out as 2^32.
inline std::uint64_t number_in(const Line& line) {
    const std::vector<Line> parts = words_of(line);
    if (parts.size() != 1 || parts[0].find_first_not_of(U"0123456789") != Line::npos)
        throw Rejected{};
    std::uint64_t value = 0;
    for (const char32_t digit : parts[0])
        value = std::min(value * 10 + digit - '0', std::uint64_t{1} << 32);
    return value;
}

struct Lines {
    std::deque<Line> rest;
    needlework::Rules rules;
    Line mark;  // as it stands in this text

    Lines(const Line& text, needlework::Rules given, Line own_mark)
        : rules(given), mark(std::move(own_mark)) {
        const bool lone_return_ends = rules != needlework::Rules::judge_with_blanks;
        bool open = false;
        for (std::size_t i = 0; i < text.size(); ++i) {
            if (!std::exchange(open, true)) rest.emplace_back();
            const bool before_end = i + 1 == text.size() || text[i + 1] == '\n';
            if (text[i] == '\r' && before_end) continue;
            open = text[i] != '\n' && !(lone_return_ends && text[i] == '\r');
            if (open) rest.back() += text[i];
        }
        ends_open_ = open && text.back() != '\r';
    }

    /// The next line as it stands.
    Line raw(bool required = false) {
        if (rest.empty() && required) throw Rejected{};
        if (rest.empty()) return {};
        Line line = rest.front();
        rest.pop_front();
        return line;
    }

    void drop_marks() {
        if (rest.empty() || rest.front().rfind(mark, 0) != 0) return;
        while (rest.front().rfind(mark, 0) == 0) rest.front().erase(0, mark.size());
        if (rest.size() == 1 && rest.front().empty() && ends_open_) rest.clear();
    }

    Line next(bool required = false) {
        drop_marks();
        return rules == needlework::Rules::judge ? solid(raw(required)) : raw(required);
    }

    void skip_empty() {
        for (drop_marks(); !rest.empty() && rest.front().empty(); drop_marks()) rest.pop_front();
    }

    Line field() {
        skip_empty();
        return next();
    }

    bool only_blank() const {
        return std::all_of(rest.begin(), rest.end(), [](const Line& line) {
            return line.find_first_not_of(U" \t\u00A0\r") == Line::npos;
        });
    }

    void end() const {
        if (!only_blank()) throw Rejected{};
    }

    /// Up to `most` lines that are not blank.
    std::vector<Line> list(std::uint64_t most) {
        std::vector<Line> patterns;
        while (!rest.empty() && patterns.size() < most) {
            if (const Line line = solid(next()); !line.empty()) patterns.push_back(line);
        }
        return patterns;
    }

    std::vector<Line> counted() {
        std::vector<Line> patterns;
        for (auto left = number_in(next()); left > 0; --left) patterns.push_back(next(true));
        return patterns;
    }

private:
    bool ends_open_;  // the last line has no line end
};

}  // namespace support
