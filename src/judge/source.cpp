#include "judge/source.hpp"

#include <optional>
#include <regex>

#include "judge/display.hpp"
#include "judge/files.hpp"
#include "judge/text.hpp"

namespace judge {

namespace {

/// The offset of the quote that closes the one at `open`, or npos if its line has none.
std::size_t closing_quote(std::string_view text, std::size_t open) {
    for (std::size_t at = open + 1; at < text.size() && text[at] != '\n'; ++at) {
        if (text[at] == text[open]) return at;
        if (text[at] == '\\') ++at;
    }
    return std::string_view::npos;
}

/// The first line in which the expression is found, with what its last group matched.
std::optional<std::pair<std::size_t, std::string>> find_in_lines(std::string_view code,
                                                                 const std::string& expression) {
    constexpr std::size_t longest_line = 500;  // std::regex needs stack for each character
    const std::regex regex(expression);
    for (const std::string_view line : lines_of(code)) {
        std::cmatch found;
        if (std::regex_search(line.data(), line.data() + std::min(line.size(), longest_line), found,
                              regex)) {
            return std::pair(static_cast<std::size_t>(found[0].first - code.data()),
                             found.str(found.size() - 1));
        }
    }
    return std::nullopt;
}

}  // namespace

Source::Source(std::filesystem::path file) : path(std::move(file)), language(language_of(path)) {
    const std::string text = read_file(path);
    const bool is_python = language != nullptr && language->name == "Python";
    for (std::size_t at = 0; at < text.size();) {
        const std::string_view rest = std::string_view(text).substr(at);
        const bool is_quote = rest[0] == '"' || rest[0] == '\'';
        const std::size_t close = is_quote ? closing_quote(text, at) : std::string::npos;
        // In Rust, a lone apostrophe begins a lifetime.
        if (close != std::string::npos && (rest[0] == '"' || is_python || close - at <= 3)) {
            strings.push_back(text.substr(at + 1, close - at - 1));
            code += "\"\"";
            at = close + 1;
        } else if (starts_with(rest, is_python ? "#" : "//")) {
            at = text.find('\n', at);
        } else if (!is_python && starts_with(rest, "/*")) {
            at = std::min(text.find("*/", at + 2), text.size()) + 2;
        } else {
            code += text[at++];
        }
    }
    has_main = language != nullptr && find_in_lines(code, std::string(language->main_line));
}

bool Source::includes(const Source& other) const {
    if (language != nullptr && language->name == "Python") {
        const std::string module = other.path.stem().string();
        const auto imports = [&](std::string_view line) {
            std::string words(line);
            std::replace_if(
                words.begin(), words.end(),
                [](char c) {
                    return contains(",.\t\r", {&c, 1});
                },
                ' ');
            return is_listed("import", words) &&
                   is_listed(module, words.substr(0, words.find(" import ")));
        };
        const std::vector<std::string_view> lines = lines_of(code);
        return std::any_of(lines.begin(), lines.end(), imports);
    }
    const bool may_include = language == nullptr || language->is_c_or_cpp();
    return may_include && std::any_of(strings.begin(), strings.end(), [&](const std::string& text) {
               return ends_with("/" + text, "/" + other.path.filename().string());
           });
}

bool Source::uses_test_framework() const {
    for (const std::string_view name :
         {"gtest/", "catch2/", "catch.hpp", "doctest.h", "boost/test/", "org.junit"}) {
        const auto names_it = [&](const std::string& text) { return contains(text, name); };
        if (contains(code, name) || std::any_of(strings.begin(), strings.end(), names_it))
            return true;
    }
    return false;
}

std::string Source::main_class() const {
    const auto main = find_in_lines(code, std::string(language->main_line));
    // What stands outside all braces before the main ends with the head of its class.
    std::string outside;
    int depth = 0;
    for (const char c : std::string_view(code).substr(0, main ? main->first : 0)) {
        if (c == '{' && depth == 0) outside += '\n';
        depth += c == '{' ? 1 : c == '}' ? -1 : 0;
        if (depth == 0) outside += c;
    }
    const auto name = find_in_lines(outside.substr(outside.rfind('}') + 1),
                                    R"(\b(?:class|enum|interface|record)\s+([^\s<(]+))");
    const auto package = find_in_lines(outside, R"(\bpackage\s+([\w.]+))");
    return (package ? package->second + "." : "") + (name ? name->second : path.stem().string());
}

}  // namespace judge
