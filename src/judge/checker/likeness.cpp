#include "judge/checker/likeness.hpp"

#include <algorithm>

#include "judge/checker/checker.hpp"
#include "judge/checker/reading.hpp"
#include "judge/support/display.hpp"
#include "judge/support/text.hpp"

namespace judge {

namespace {

/// The ends of the output's lines that could label an answer, the last first: the words that stand
/// after the last but one number of a line.
std::vector<std::string> labels_in(std::string_view output) {
    constexpr std::size_t most = 8;  // a time and a count may follow the answer, but little else
    std::vector<std::string> labels;
    const std::vector<std::string_view> lines = lines_of(output);
    for (auto line = lines.rbegin(); line != lines.rend() && labels.size() < most; ++line) {
        std::size_t end = line->find_last_not_of("0123456789-, \t\r") + 1;
        while (starts_with(line->substr(end), "-") && !has_digit(line->substr(end, 2))) ++end;
        std::string_view label = line->substr(0, end);
        label = trimmed(label.substr(label.find_last_of("0123456789") + 1));
        // Prompts, whose line end the user would have typed, may stand before it.
        if (const std::size_t colon = label.rfind(": "); colon != std::string_view::npos)
            label = trimmed(label.substr(colon + 1));
        const bool is_typable = printable(label) == label;
        if (has_letter(label) && is_typable) labels.emplace_back(label);
    }
    return labels;
}

bool reads_right(const Problem& problem, const Layout& layout, const Exchange& exchange) {
    const std::string_view answer =
        read_answer(problem, layout, exchange.output).in(exchange.output);
    return check(problem, exchange.test, exchange.expected, answer) != Match::wrong;
}

}  // namespace

bool seems_to_answer(const Problem& problem, const Exchange& exchange) {
    const std::string& output = exchange.output;
    if (!has_text(problem, output))
        return check(problem, exchange.test, exchange.expected, output) == Match::right;
    if (reads_right(problem, {}, exchange)) return true;
    for (const std::string& label : labels_in(output)) {
        Exchange shorter = exchange;  // a menu may come again after the answer
        shorter.output.erase(shorter.output.rfind(label));
        if (reads_right(problem, {label}, exchange) || reads_right(problem, {label}, shorter))
            return true;
    }
    return false;
}

bool mentions_answer(std::string_view expected, std::string_view output) {
    const std::vector<std::string_view> wanted = split(expected, ",:"), all = split(output, ",:");
    return !wanted.empty() &&
           std::search(all.begin(), all.end(), wanted.begin(), wanted.end()) != all.end();
}

bool adds_lines_to_answer(std::string_view expected, std::string_view numbers) {
    const auto filled_lines = [](std::string_view text) {
        std::vector<std::vector<std::string_view>> lines;
        for (const std::string_view line : lines_of(text)) {
            if (!is_blank(line)) lines.push_back(split(line, ","));
        }
        return lines;
    };
    const auto wanted = filled_lines(expected), all = filled_lines(numbers);
    return all.size() > wanted.size() && (std::equal(wanted.begin(), wanted.end(), all.begin()) ||
                                          std::equal(wanted.rbegin(), wanted.rend(), all.rbegin()));
}

std::string likely_marker(const Problem& problem, const std::vector<Exchange>& exchanges) {
    std::vector<std::string> outputs;
    outputs.reserve(exchanges.size());
    for (const Exchange& exchange : exchanges) outputs.push_back(exchange.output);
    // "No match" often has a label of its own.
    std::vector<std::string> labels;
    for (const std::string& text : outputs) {
        for (const std::string& label : labels_in(text)) {
            const auto repeats_it = [&](const std::string& other) {
                return other.find(label) != other.rfind(label);
            };
            const bool is_new = std::find(labels.begin(), labels.end(), label) == labels.end();
            if (is_new && std::none_of(outputs.begin(), outputs.end(), repeats_it))
                labels.push_back(label);
        }
    }
    labels.emplace_back(":");  // for a label that has the input in it

    std::string best;
    std::pair<std::size_t, std::size_t> best_counts;  // of right readings: all, and after the label
    for (const std::string& label : labels) {
        const Layout layout = find_layout(problem, label, outputs);
        std::pair<std::size_t, std::size_t> counts;
        for (std::size_t i = 0; i < exchanges.size(); ++i) {
            if (!reads_right(problem, layout, exchanges[i])) continue;
            ++counts.first;
            counts.second += contains(outputs[i], label) ? 1U : 0U;
        }
        const bool is_better =
            label == ":" ? counts.first > best_counts.first : counts > best_counts;
        // A label that one output alone has is a part of its input.
        if (!is_better || counts.second < 2 || 2 * counts.first <= exchanges.size()) continue;
        best = label;
        best_counts = counts;
    }
    return best;
}

}  // namespace judge
