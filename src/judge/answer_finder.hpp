// Learns where a program that prints more than the answer puts that answer. Each way of reading is
// tried on the outputs of many tests, and the one that is most often right is kept. A program is
// accused only where that reading leaves no doubt.
#pragma once

#include <optional>

#include "judge/reading.hpp"

namespace judge {

/// One small test, and what the program printed on it.
struct Sample {
    Input input;
    std::string expected, output;
};

/// Whether the output has the words of the answer in a row, whatever else it has.
bool has_answer(const std::string& expected, const std::string& output);

class AnswerFinder {
public:
    enum class Result { right, wrong, unclear };

    struct Finding {
        Result result;
        Extract answer;
    };

    /// Whether a wrong output may be so for what it has beside the answer.
    static bool may_have_extra(const Task& task, const Sample& sample);

    /// None if the samples show no extra output. The task must outlive it.
    static std::optional<AnswerFinder> learn(const Task& task, const std::vector<Sample>& samples);

    /// One that can tell nothing.
    explicit AnswerFinder(const Task& task) : task_(&task) {}

    bool can_tell() const { return !readings_.empty(); }
    Finding find(const Sample& sample) const;

private:
    class Learner;

    bool is_right(const Sample& sample, const Extract& answer) const;

    const Task* task_;
    std::vector<Reading> readings_;  // those that are often right, best first
    /// The best is beyond doubt: the output has no other numbers, or it says "Result:".
    bool is_certain_ = false;
    /// Among words, the commas of an answer are seldom just as the task has them.
    bool ignores_commas_ = false;
};

}  // namespace judge
