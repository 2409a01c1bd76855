#include "judge/display.hpp"

#include <unistd.h>

#include <algorithm>
#include <iostream>
#include <set>

#include "judge/input.hpp"

namespace judge {

namespace {

constexpr std::size_t most_lines = 10, most_columns = 72;

/// Not the blocks of controls, combining marks and scripts that run from the right.
bool begins_with_letter(std::string_view bytes) {
    if (bytes.size() < 2 || (bytes[0] & 0xE0) != 0xC0 || (bytes[1] & 0xC0) != 0x80) return false;
    const int code = (bytes[0] & 0x1F) << 6 | (bytes[1] & 0x3F);
    return (code >= 0xC0 && code < 0x250) || (code >= 0x386 && code < 0x482);
}

}  // namespace

std::string escaped(std::string_view line, std::size_t most, bool from_end) {
    const std::size_t cut = line.size() - std::min(line.size(), most);
    std::string shown;
    for (std::string_view rest = line.substr(from_end ? cut : 0, most); !rest.empty();) {
        constexpr std::string_view digits = "0123456789ABCDEF";
        const auto c = static_cast<unsigned char>(rest[0]);
        const std::size_t size = begins_with_letter(rest) ? 2 : 1;
        shown += size == 2 || (c >= ' ' && c < 0x7F)
                     ? std::string(rest.substr(0, size))
                     : std::string{'\\', 'x', digits[c / 16], digits[c % 16]};
        rest.remove_prefix(size);
    }
    return cut == 0 ? shown : from_end ? "..." + shown : shown + "...";
}

std::vector<std::string_view> lines_of(std::string_view text, std::size_t most) {
    std::vector<std::string_view> lines;
    while (!text.empty() && lines.size() < most) {
        lines.push_back(text.substr(0, text.find('\n')));
        text.remove_prefix(std::min(lines.back().size() + 1, text.size()));
    }
    return lines;
}

std::vector<std::string_view> end_lines(std::string_view text, std::size_t most) {
    std::vector<std::string_view> lines = lines_of(text);
    if (lines.size() <= most) return lines;
    const auto half = static_cast<std::ptrdiff_t>(most / 2);
    lines.insert(lines.erase(lines.begin() + half, lines.end() - half), "...");
    return lines;
}

std::string abridged(std::string_view line, std::size_t most) {
    const auto continues = [&](std::size_t at) {
        return (line[at] & 0xC0) == 0x80 && begins_with_letter(line.substr(at - 1));
    };
    // A letter of two bytes takes one column.
    std::size_t columns = 0;
    for (std::size_t at = 0; at < line.size() && columns <= most; ++at)
        columns += at > 0 && continues(at) ? 0U : 1U;
    if (columns <= most) return escaped(line, line.size());
    const std::size_t head = most / 2, tail = line.size() - most / 2;
    return escaped(line.substr(0, head - (continues(head) ? 1 : 0)), most) + "..." +
           escaped(line.substr(tail + (continues(tail) ? 1 : 0)), most);
}

std::string readable(std::string_view output) {
    // In UTF-8, no two of these bytes stand side by side.
    const auto is_page_letter = [](char c) { return (c & 0xC0) == 0xC0; };
    const auto has_letter = [&](char c, bool /*wanted*/) { return is_page_letter(c); };
    if (std::search_n(output.begin(), output.end(), 3, true, has_letter) == output.end())
        return std::string(output);
    std::string text;
    for (const char c : output) {
        const int code = is_page_letter(c) ? 0x410 + (c & 0x3F)
                         : c == '\xB8'     ? 0x451
                         : c == '\xA8'     ? 0x401
                                           : 0;
        if (code == 0) {
            text += c;
        } else {
            text += {static_cast<char>(0xC0 | code >> 6), static_cast<char>(0x80 | (code & 0x3F))};
        }
    }
    return text;
}

std::string excerpt(const std::string& heading, std::string_view bytes, Excerpt kind) {
    if (bytes.empty()) return heading + ": nothing\n";
    const bool is_data = kind != Excerpt::message && kind != Excerpt::log;
    std::string text = heading;
    if (is_data) {
        const bool is_open = kind == Excerpt::input && bytes.back() != '\n';
        text += " (" + std::to_string(bytes.size()) +
                (is_open ? " bytes, no line end last)" : " bytes)");
    }
    text += ":\n";
    const std::string whole = kind == Excerpt::output ? readable(bytes) : std::string(bytes);
    std::vector<std::string_view> lines = is_data ? end_lines(whole, most_lines) : lines_of(whole);
    if (kind == Excerpt::log && lines.size() > most_lines)
        lines.erase(lines.begin(), lines.end() - most_lines);
    if (kind == Excerpt::message && lines.size() > 3 * most_lines) {
        lines.resize(3 * most_lines);
        lines.emplace_back("...");
    }
    for (const std::string_view raw : lines) {
        std::string line = is_data ? abridged(raw, most_columns)
                                   : escaped(raw, 3 * most_columns, kind == Excerpt::log);
        if (kind == Excerpt::input && !line.empty() && line.back() == ' ')
            line.replace(line.size() - 1, 1, "\\x20");
        text += line.empty() ? "\n" : "  " + line + "\n";
    }
    return text;
}

std::string first_difference(std::string_view expected, std::string_view actual) {
    if (expected.size() <= 2 * most_lines) return "";
    const std::vector<std::string_view> wanted = split(expected);
    const std::vector<std::string_view> given = split(actual);
    const auto [a, b] = std::mismatch(wanted.begin(), wanted.end(), given.begin(), given.end());
    return "They first differ at word " + std::to_string(a - wanted.begin() + 1) + ": expected " +
           (a == wanted.end() ? "the end" : escaped(*a, most_columns)) + ", found " +
           (b == given.end() ? "the end" : escaped(*b, most_columns)) + "\n";
}

std::string task_list(const std::vector<Named>& tasks) {
    std::set<std::string> names;
    for (const Named& task : tasks) names.insert(task.name);
    std::string text = "The tasks:";
    std::size_t column = 80;
    for (const std::string& name : names) {
        if (column + name.size() + 2 > 80) {
            text += '\n';
            column = 0;
        }
        text += "  " + name;
        column += name.size() + 2;
    }
    return text;
}

void show_progress(const std::string& line) {
    if (isatty(STDERR_FILENO) == 1) std::cerr << "\r\x1B[K" << line << std::flush;
}

}  // namespace judge
