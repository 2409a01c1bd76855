#include "support/model.hpp"

#include <algorithm>
#include <deque>
#include <utility>
#include <vector>

#include "support/model_text.hpp"
#include "support/oracles.hpp"

namespace support {

namespace {

using std::size_t;
using std::string;
using std::to_string;
using Line = std::u32string;

struct Rejected {};

constexpr const char32_t* blanks = U" \t\u00A0";

Line solid(const Line& line) { return line.substr(0, line.find_last_not_of(blanks) + 1); }

Line trimmed(const Line& line) { return solid(line).empty() ? line : solid(line); }

struct Lines {
    std::deque<Line> rest;

    Lines(const Line& text, bool lab) {
        bool open = false;
        for (size_t i = 0; i < text.size(); ++i) {
            if (!std::exchange(open, true)) rest.emplace_back();
            const bool before_end = i + 1 == text.size() || text[i + 1] == '\n';
            if (text[i] == '\r' && before_end) continue;
            open = text[i] != '\n' && !(lab && text[i] == '\r');
            if (open) rest.back() += text[i];
        }
    }

    Line next(bool required = false) {
        if (rest.empty() && required) throw Rejected{};
        if (rest.empty()) return {};
        Line line = rest.front();
        rest.pop_front();
        return line;
    }

    Line field() {
        while (!rest.empty() && rest.front().empty()) rest.pop_front();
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

    std::vector<Line> list() {
        std::vector<Line> patterns;
        while (!only_blank()) {
            if (const Line line = solid(next()); !line.empty()) patterns.push_back(line);
        }
        return patterns;
    }

    std::vector<Line> counted();
};

std::vector<Line> words(const Line& line) {
    std::vector<Line> result;
    for (size_t end = 0, at = 0; (at = line.find_first_not_of(blanks, end)) != Line::npos;) {
        end = line.find_first_of(blanks, at);
        result.push_back(line.substr(at, end - at));
    }
    return result;
}

size_t number(const Line& line) {
    const std::vector<Line> parts = words(line);
    if (parts.size() != 1 || parts[0].find_first_not_of(U"0123456789") != Line::npos)
        throw Rejected{};
    size_t value = 0;
    for (const char32_t digit : parts[0])
        value = std::min<size_t>(value * 10 + digit - '0', 1 << 24);
    return value;
}

std::vector<Line> Lines::counted() {
    std::vector<Line> patterns;
    for (size_t left = number(next()); left > 0; --left) patterns.push_back(next(true));
    return patterns;
}

/// Makes the two fields out of `first` if it has two words.
bool split_words(Line& first, Line& second) {
    const std::vector<Line> parts = words(first);
    if (parts.size() != 2) return false;
    first = parts[0];
    second = parts[1];
    return true;
}

string join(const Starts& numbers, const string& separator, Position add = 0) {
    string result;
    for (const Position n : numbers)
        result += (result.empty() ? "" : separator) + to_string(n + add);
    return result;
}

string one_per_line(const Starts& numbers, Position add) {
    return numbers.empty() ? "" : join(numbers, "\n", add) + "\n";
}

Starts borders(const Line& s) {
    Starts sizes;
    for (size_t k = 1; k < s.size(); ++k) {
        if (s.substr(0, k) == s.substr(s.size() - k)) sizes.push_back(k);
    }
    return sizes;
}

string leti(Lines in) {
    Line pattern = in.field();
    if (!in.rest.empty() && in.rest[0].substr(0, 1) == U"\uFEFF") in.rest[0].erase(0, 1);
    Line text;
    if (!in.only_blank() || !split_words(pattern, text)) {
        text = in.field();
        while (!in.only_blank()) text += U'\n' + in.next();
    }
    const Starts starts = naive_starts(trimmed(pattern), text);
    return (starts.empty() ? "-1" : join(starts, ",")) + "\n";
}

string mai(Lines in) {
    Line text = in.field();
    Line pattern = in.field();
    in.end();
    if (pattern.empty()) split_words(text, pattern);
    return one_per_line(naive_starts(trimmed(pattern), text), 0);
}

string string_table(Lines in, std::string_view format) {
    const Line s = in.next();
    in.end();
    Starts values = format == "cses-1732" ? borders(s) : Starts{};
    for (size_t i = 0; i < s.size(); ++i) {
        const auto from = s.begin() + static_cast<std::ptrdiff_t>(i);
        if (format == "yosupo-zalgorithm") {
            values.push_back(
                static_cast<Position>(std::mismatch(from, s.end(), s.begin()).first - from));
        }
        if (format == "cses-1733" && std::equal(from + 1, s.end(), s.begin()))
            values.push_back(i + 1);
    }
    return join(values, " ") + "\n";
}

string one_pattern(Lines in, std::string_view format) {
    if (format == "leti") return leti(in);
    if (format == "mai") return mai(in);
    if (format == "kattis-stringmatching") {
        string answer;
        do {
            const Line pattern = in.next();
            answer += join(naive_starts(pattern, in.next()), " ") + "\n";
        } while (in.rest.size() > 1 || (in.rest.size() == 1 && !in.rest[0].empty()));
        return answer;
    }
    const Line text = in.next();
    const Line pattern = in.next();
    in.end();
    const Starts starts = naive_starts(pattern, text);
    if (format == "cses-1753") return to_string(starts.size()) + "\n";
    if (format == "acmp-202") return join(starts, " ") + "\n";
    if (format == "boj-1786") return to_string(starts.size()) + "\n" + join(starts, " ", 1) + "\n";
    Starts prefix;
    for (size_t size = 1; size <= pattern.size(); ++size) {
        const Starts sizes = borders(pattern.substr(0, size));
        prefix.push_back(sizes.empty() ? 0 : sizes.back());
    }
    return one_per_line(starts, 1) + join(prefix, " ") + "\n";
}

string shift(Lines in, bool lab) {
    const size_t size = lab ? 0 : number(in.next());
    Line a = lab ? in.field() : in.next();
    Line b = lab ? in.field() : in.next();
    in.end();
    if (!lab && (a.size() != size || b.size() != size)) throw Rejected{};
    if (lab && solid(b).empty()) split_words(a, b);
    auto at = lab ? naive_shift(a, b) : naive_shift(b, a);
    if (lab && !at) at = naive_shift(solid(a), solid(b));
    return (at ? to_string(*at) : "-1") + "\n";
}

string jokers(Lines in) {
    const Line text = in.field();
    Line pattern = in.field();
    const Line joker = trimmed(in.field());
    if (joker.empty()) return "";
    if (joker.size() != 1) throw Rejected{};
    in.end();
    if (!solid(joker).empty()) pattern = trimmed(pattern);
    Starts starts;
    for (size_t at = 0; at + pattern.size() <= text.size(); ++at) {
        const auto fits = [&](char32_t p, char32_t t) { return p == t || p == joker[0]; };
        if (std::equal(pattern.begin(), pattern.end(), &text[at], fits)) starts.push_back(at);
    }
    return one_per_line(starts, 1);
}

string lab_set(Lines in, bool numbered) {
    const Line text = in.field();
    if (in.only_blank()) return "";
    const size_t count = numbered ? number(in.field()) : 0;
    const std::vector<Line> patterns = in.list();
    if (numbered && patterns.size() != count) throw Rejected{};
    string answer;
    for (size_t at = 0; at < text.size(); ++at) {
        for (size_t i = 0; i < patterns.size(); ++i) {
            if (text.compare(at, patterns[i].size(), patterns[i]) != 0) continue;
            if (!numbered && std::count(patterns.data(), &patterns[i], patterns[i]) > 0) continue;
            answer += to_string(at + 1) + " " +
                      (numbered ? to_string(i + 1) : model_encode(patterns[i])) + "\n";
        }
    }
    return answer;
}

string judge_set(Lines in, std::string_view format) {
    string answer;
    if (format == "kattis-stringmultimatching") {
        do {
            const std::vector<Line> patterns = in.counted();
            const Line text = in.next(true);
            for (const Line& pattern : patterns)
                answer += join(naive_starts(pattern, text), " ") + "\n";
        } while (!in.only_blank());
        return answer;
    }
    const Line text = in.next();
    for (const Line& pattern : in.counted()) {
        const Starts starts = naive_starts(pattern, text);
        if (format == "cses-2102") answer += starts.empty() ? "NO" : "YES";
        if (format == "cses-2103") answer += to_string(starts.size());
        if (format == "cses-2104") answer += starts.empty() ? "-1" : to_string(starts[0] + 1);
        answer += "\n";
    }
    in.end();
    return answer;
}

}  // namespace

std::optional<string> model_answer(const needlework::Format& format, std::string_view input,
                                   size_t window) {
    using needlework::Task;
    const bool lab = format.rules == needlework::Rules::lab;
    const Line text = model_decode(input, lab, window);
    if (text.empty()) return std::nullopt;
    const Lines in(text, lab);
    try {
        switch (format.task) {
        case Task::one_pattern: return one_pattern(in, format.name);
        case Task::table_only: return string_table(in, format.name);
        case Task::shift: return shift(in, lab);
        case Task::jokers: return jokers(in);
        default: return lab ? lab_set(in, format.name == "leti") : judge_set(in, format.name);
        }
    } catch (const Rejected&) {
        return std::nullopt;
    }
}

}  // namespace support
