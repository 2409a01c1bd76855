// faulty FAULT [TASK]: solves the task, or kmp-find, with that fault. With `none` it is right.
#include <iostream>

#include "solutions.hpp"

namespace faulty {

namespace {

std::string_view chosen_fault;

void solve(std::string_view task) {
    const std::size_t dot = task.find('.');
    const std::string_view tool = task.substr(0, dot);
    const std::string_view format = dot == std::string_view::npos ? "leti" : task.substr(dot + 1);
    const auto mentions = [&](std::string_view part) {
        return format.find(part) != std::string_view::npos;
    };
    if (has("much-memory")) std::cerr << std::string(100 << 20, '\n').substr(task.size() << 20, 1);
    if (mentions("words") || mentions("numbers")) return tokens(format);
    if (mentions("joker")) return joker();
    if (tool == "aho-find") return pattern_set(format);
    if (tool == "cyclic-shift") return shift(format);
    if (mentions("yosupo") || mentions("prefix") || mentions("1732") || mentions("1733"))
        return one_string(format);
    one_pattern(format);
}

}  // namespace

bool has(std::string_view fault) { return fault == chosen_fault; }

std::string read_line() {
    std::string line;
    has("read-by-words") ? std::cin >> line : std::getline(std::cin, line);
    if (!line.empty() && line.back() == '\r' && !has("cr-kept")) line.pop_back();
    return line;
}

void print(const Numbers& numbers, char separator, std::size_t base) {
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        if (i > 0) std::cout << separator;
        std::cout << numbers[i] + base;
    }
    std::cout << '\n';
}

}  // namespace faulty

int main(int argc, char** argv) {
    std::ios::sync_with_stdio(false);
    faulty::chosen_fault = argc > 1 ? argv[1] : "none";
    faulty::solve(argc > 2 ? argv[2] : "kmp-find");
    return 0;
}
