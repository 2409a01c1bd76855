#include "judge/reading.hpp"

#include "judge/display.hpp"
#include "judge/text.hpp"

namespace judge {

using std::size_t;
using std::string;

Output::Output(const Task& task, const Input& input, const string& text)
    : task_(task), input_(input), text_(text), masked_(text) {
    std::replace_if(masked_.begin(), masked_.end(), is_digit, '#');
}

std::string_view Output::view(Span span) const {
    return text_.substr(span.begin, span.end - span.begin);
}

size_t Output::line_end(size_t at) const { return std::min(text_.find('\n', at), text_.size()); }

/// Most answers have only numbers.
bool Output::is_word_of_answer(std::string_view word, bool follows_number) const {
    const std::vector<string>& patterns = input_.front().patterns;
    if (task_.format == "cses-2102") return word == "YES" || word == "NO";
    if (task_.format == "leti-cut") return word.find_first_not_of(task_.alphabet) == string::npos;
    return task_.format == "spbu" && follows_number &&
           std::find(patterns.begin(), patterns.end(), word) != patterns.end();
}

/// How far along its line the text from `at` could be part of an answer.
size_t Output::run_end(size_t at) const {
    for (bool follows_number = false; at < text_.size();) {
        const char c = text_[at];
        const bool is_minus = c == '-' && at + 1 < text_.size() && is_digit(text_[at + 1]);
        size_t end = at + 1;
        if (is_letter(c)) {
            while (end < text_.size() && is_letter(text_[end])) ++end;
            if (!is_word_of_answer(view({at, end}), std::exchange(follows_number, false))) break;
        } else if (is_digit(c) || is_minus) {
            follows_number = true;
        } else if (c != ' ' && c != '\t' && c != '\r' && !(c == ',' && follows_number)) {
            break;
        }
        at = end;
    }
    return at;
}

/// The run from `at` and, if that ends its line, the bare lines below it.
Span Output::block_from(size_t at) const {
    size_t end = run_end(at);
    while (end < text_.size() && text_[end] == '\n' && run_end(end + 1) == line_end(end + 1))
        end = line_end(end + 1);
    return {at, end};
}

/// Each longest run that is not blank.
std::vector<Span> Output::runs() const {
    std::vector<Span> all;
    for (size_t at = 0; at < text_.size();) {
        size_t end = run_end(at);
        if (!is_blank(view({at, end}))) all.push_back({at, end});
        const bool is_word = end < text_.size() && is_letter(text_[end]);
        for (at = end + 1; is_word && at < text_.size() && is_letter(text_[at]);) ++at;
    }
    return all;
}

std::vector<Span> Output::spans_at(const Reading& reading) const {
    const string& label = reading.label;
    std::vector<Span> spans;
    if (reading.place == Reading::Place::after_last_label) {
        const size_t at = label.empty() ? 0 : masked_.rfind(label);
        if (at != string::npos) spans.push_back(block_from(at + label.size()));
    } else if (reading.place == Reading::Place::after_each_label) {
        for (size_t at = 0; (at = masked_.find(label, at)) != string::npos; at = spans.back().end)
            spans.push_back(block_from(at + label.size()));
    } else {
        for (const Span run : runs()) {
            const bool is_bare = run.begin == 0 || text_[run.begin - 1] == '\n';
            if (run.end == line_end(run.end) &&
                (is_bare || reading.place == Reading::Place::line_ends) &&
                (spans.empty() || run.begin >= spans.back().end))
                spans.push_back(block_from(run.begin));
        }
        if (reading.place == Reading::Place::last_bare_block && !spans.empty())
            spans = {spans.back()};
        if (reading.place == Reading::Place::first_bare_block && !spans.empty())
            spans = {spans.front()};
    }
    return spans;
}

Extract Output::read(const Reading& reading) const {
    Extract extract{spans_at(reading), "", false};
    std::vector<Span> lines;
    for (const Span span : extract.spans) {
        for (size_t at = span.begin; at < span.end; at = line_end(at) + 1) {
            const Span line{at, std::min(line_end(at), span.end)};
            if (!is_blank(view(line))) lines.push_back(line);
        }
    }
    if (!lines.empty() && reading.lines != Reading::Lines::all) {
        if (reading.lines == Reading::Lines::but_first) lines.erase(lines.begin());
        if (reading.lines == Reading::Lines::but_last) lines.pop_back();
        if (reading.lines == Reading::Lines::only_last) lines = {lines.back()};
        extract.spans = lines;
    }
    for (const Span line : lines) {
        extract.text.append(view(line)) += '\n';
        extract.is_cut = extract.is_cut || line.end < line_end(line.end);
    }
    return extract;
}

string Output::foreign_text() const {
    string foreign;
    for (size_t at = 0; at < text_.size(); at = line_end(at) + 1) {
        if (run_end(at) < line_end(at)) foreign.append(view({at, line_end(at)})) += '\n';
    }
    return foreign;
}

std::vector<string> Output::labels(std::string_view first_word_of_answer) const {
    constexpr size_t at_each_end = 4, most = 40;
    const std::vector<Span> all = runs();
    std::vector<string> found;
    for (size_t i = all.size(); i-- > 0 && found.size() < most;) {
        const bool is_at_end = i < at_each_end || i + at_each_end >= all.size();
        if (!is_at_end && split(view(all[i])).front() != first_word_of_answer) continue;
        std::string_view before = std::string_view(masked_).substr(0, all[i].begin);
        before = before.substr(0, before.find_last_not_of(" \t\r\n") + 1);
        before.remove_prefix(before.rfind('\n') + 1);
        // Its last word, and its last two.
        const std::vector<std::string_view> words = split(before);
        for (size_t count = 1; count <= std::min<size_t>(words.size(), 2); ++count)
            found.emplace_back(words[words.size() - count].data(), before.data() + before.size());
    }
    return found;
}

size_t Output::count(const string& label) const {
    size_t count = 0;
    for (size_t at = 0; (at = masked_.find(label, at)) != string::npos; at += label.size()) ++count;
    return count;
}

}  // namespace judge
