#include "judge/report.hpp"

#include <unistd.h>

#include <algorithm>
#include <iostream>
#include <set>

#include "judge/input.hpp"

namespace judge {

namespace {

constexpr std::size_t most_lines = 10, most_columns = 72;

/// Keeps the first or the last `most` bytes.
std::string escaped(std::string_view line, std::size_t most = most_columns, bool from_end = false) {
    const std::size_t cut = line.size() - std::min(line.size(), most);
    std::string shown;
    for (const unsigned char c : line.substr(from_end ? cut : 0, most)) {
        constexpr std::string_view digits = "0123456789ABCDEF";
        shown += c >= ' ' && c < 0x7F ? std::string(1, static_cast<char>(c))
                                      : std::string{'\\', 'x', digits[c / 16], digits[c % 16]};
    }
    return cut == 0 ? shown : from_end ? "..." + shown : shown + "...";
}

}  // namespace

std::string excerpt(const std::string& heading, std::string_view bytes, bool from_end) {
    if (bytes.empty()) return heading + ": nothing\n";
    std::string text =
        heading + (from_end ? ":\n" : " (" + std::to_string(bytes.size()) + " bytes):\n");
    std::vector<std::string_view> lines;
    for (; !bytes.empty() && (from_end || lines.size() <= most_lines);
         bytes.remove_prefix(std::min(lines.back().size() + 1, bytes.size()))) {
        lines.push_back(bytes.substr(0, bytes.find('\n')));
    }
    if (from_end && lines.size() > most_lines) lines.erase(lines.begin(), lines.end() - most_lines);
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const std::string line = escaped(lines[i], (from_end ? 3 : 1) * most_columns, from_end);
        text += i == most_lines ? "  ...\n" : line.empty() ? "\n" : "  " + line + "\n";
    }
    return text;
}

std::string first_difference(std::string_view expected, std::string_view actual) {
    if (expected.size() <= 2 * most_lines) return "";
    const std::vector<std::string_view> wanted = split(expected);
    const std::vector<std::string_view> given = split(actual);
    const auto [a, b] = std::mismatch(wanted.begin(), wanted.end(), given.begin(), given.end());
    return "They first differ at word " + std::to_string(a - wanted.begin() + 1) + ": expected " +
           (a == wanted.end() ? "the end" : escaped(*a)) + ", found " +
           (b == given.end() ? "the end" : escaped(*b)) + "\n";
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
