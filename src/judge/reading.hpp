// Ways to read an answer out of output that also has prompts, labels and a trace.
#pragma once

#include <string>
#include <vector>

#include "judge/input.hpp"

namespace judge {

struct Reading {
    enum class Place {
        after_last_label,  // an empty label stands for the start of the output
        after_each_label,
        line_ends,  // whatever could be an answer and ends a line
        // A line is bare if all of it could be part of an answer.
        bare_lines,
        last_bare_block,
        first_bare_block
    };
    /// Which lines of that count. A table may be printed just before or after the answer.
    enum class Lines { all, but_first, but_last, only_last };

    Place place;
    Lines lines = Lines::all;
    std::string label{};  // with # for each digit
};

/// A part of the output, as offsets.
struct Span {
    std::size_t begin, end;
};

/// What a reading finds.
struct Extract {
    std::vector<Span> spans;
    std::string text;
    bool is_cut = false;  // other text follows on its line, so it may be the start of that
};

/// One run's output. The task, the input and the text must outlive it.
class Output {
public:
    Output(const Task& task, const Input& input, const std::string& text);

    Extract read(const Reading& reading) const;

    /// The lines that are not bare, joined.
    std::string foreign_text() const;

    /// What stands before some of the places at which the answer could begin.
    std::vector<std::string> labels(std::string_view first_word_of_answer) const;

    std::size_t count(const std::string& label) const;

private:
    std::size_t line_end(std::size_t at) const;
    bool is_word_of_answer(std::string_view word, bool follows_number) const;
    std::size_t run_end(std::size_t at) const;
    Span block_from(std::size_t at) const;
    std::vector<Span> runs() const;
    std::vector<Span> spans_at(const Reading& reading) const;
    std::string_view view(Span span) const;

    const Task& task_;
    const Input& input_;
    std::string_view text_;
    std::string masked_;  // with # for each digit
};

}  // namespace judge
