#include "judge/answer_finder.hpp"

#include <array>
#include <set>

#include "judge/text.hpp"

namespace judge {

namespace {

using std::size_t;
using std::string;
using Place = Reading::Place;
using Lines = Reading::Lines;

string without_commas(string text) {
    std::replace(text.begin(), text.end(), ',', ' ');
    return text;
}

/// "No match" is easy to get right by chance.
bool is_telling(const Sample& sample) {
    return !is_blank(sample.expected) && sample.expected != "-1\n";
}

bool has_several_items(const Sample& sample) {
    return split(without_commas(sample.expected)).size() > 2;
}

bool says_answer(const string& label) {
    constexpr std::array words{"result", "answer", "езультат", "твет"};
    return std::any_of(words.begin(), words.end(),
                       [&](const char* word) { return contains(in_small_letters(label), word); });
}

}  // namespace

bool has_answer(const string& expected, const string& output) {
    const auto spaced = [](const string& text) {
        string words = " ";
        for (const char c : text) {
            const bool is_kept = is_digit(c) || is_letter(c) || c == '-';
            if (words.back() != ' ' && (!is_kept || is_letter(c) != is_letter(words.back())))
                words += ' ';
            if (is_kept) words += c;
        }
        return words.back() == ' ' ? words : words + ' ';
    };
    return contains(spaced(output), spaced(expected));
}

class AnswerFinder::Learner {
public:
    Learner(const Task& task, const std::vector<Sample>& samples)
        : samples_(samples), finder_(task) {
        for (const Sample& sample : samples) {
            const string foreign =
                outputs_.emplace_back(task, sample.input, sample.output).foreign_text();
            with_foreign_text_ += foreign.empty() ? 0U : 1U;
            has_words_ = has_words_ || std::any_of(foreign.begin(), foreign.end(), is_letter);
        }
        finder_.ignores_commas_ = with_foreign_text_ > 0 && !task.has_tokens();
    }

    std::optional<AnswerFinder> learn() {
        std::vector<Score> scores;
        for (const Reading& reading : readings()) scores.push_back(score(reading));
        std::stable_sort(scores.begin(), scores.end(),
                         [](const Score& a, const Score& b) { return a.right > b.right; });
        const size_t most_right = scores.front().right;
        const auto certain = std::find_if(scores.begin(), scores.end(), [&](const Score& score) {
            return is_labelled_as_answer(score) ||
                   (score.right == most_right && has_the_only_numbers(score.reading));
        });
        finder_.is_certain_ = certain != scores.end();
        if (finder_.is_certain_) finder_.readings_.push_back(certain->reading);
        for (const Score& score : scores) {
            if (is_often_right(score)) finder_.readings_.push_back(score.reading);
        }
        return shows_extra_output() ? std::optional(finder_) : std::nullopt;
    }

private:
    struct Score {
        Reading reading;
        size_t right = 0, right_and_telling = 0, right_and_several = 0;
    };

    template <class Test>
    size_t count(Test test) const {
        size_t total = 0;
        for (size_t i = 0; i < samples_.size(); ++i)
            total += test(samples_[i], outputs_[i]) ? 1U : 0U;
        return total;
    }

    /// Of those that do equally well, the first is the most trustworthy.
    std::vector<Reading> readings() const {
        constexpr size_t most_labels = 150;
        std::set<string> labels;
        for (size_t i = 0; i < samples_.size() && labels.size() < most_labels; ++i) {
            if (!is_telling(samples_[i])) continue;
            for (const string& label : outputs_[i].labels(split(samples_[i].expected).front()))
                labels.insert(label);
        }
        std::vector<Reading> all;
        for (const Lines lines :
             {Lines::all, Lines::but_first, Lines::but_last, Lines::only_last}) {
            for (const Place place : {Place::after_last_label, Place::after_each_label}) {
                for (const string& label : labels) all.push_back({place, lines, label});
            }
            for (const Place place : {Place::after_last_label, Place::line_ends, Place::bare_lines,
                                      Place::last_bare_block, Place::first_bare_block})
                all.push_back({place, lines});
        }
        return all;
    }

    Score score(const Reading& reading) const {
        Score score{reading};
        for (size_t i = 0; i < samples_.size(); ++i) {
            if (!finder_.is_right(samples_[i], outputs_[i].read(reading))) continue;
            ++score.right;
            score.right_and_telling += is_telling(samples_[i]) ? 1U : 0U;
            score.right_and_several += has_several_items(samples_[i]) ? 1U : 0U;
        }
        return score;
    }

    /// A fault may spoil most answers, but a trace is not the answer to a third of the tests by
    /// chance, some of them long.
    bool is_often_right(const Score& score) const {
        const size_t telling =
            count([](const Sample& sample, const Output&) { return is_telling(sample); });
        const size_t several =
            count([](const Sample& sample, const Output&) { return has_several_items(sample); });
        return 3 * score.right_and_telling > telling && 8 * score.right_and_several >= several;
    }

    /// Whether the reading finds whole lines on most tests that have a match.
    bool finds_something(const Reading& reading) const {
        const size_t telling =
            count([](const Sample& sample, const Output&) { return is_telling(sample); });
        return telling < 2 * count([&](const Sample& sample, const Output& output) {
                             const Extract answer = output.read(reading);
                             return is_telling(sample) && !answer.text.empty() && !answer.is_cut;
                         });
    }

    bool is_labelled_as_answer(const Score& score) const {
        const Reading& reading = score.reading;
        const auto has_it_once = [&](const Sample&, const Output& output) {
            return output.count(reading.label) == 1;
        };
        return says_answer(reading.label) && count(has_it_once) == samples_.size() &&
               (is_often_right(score) || (reading.lines == Lines::all &&
                                          ends_the_numbers(reading) && finds_something(reading)));
    }

    /// If numbers follow what was read, the answer may be among those.
    bool ends_the_numbers(const Reading& reading) const {
        return count([&](const Sample& sample, const Output& output) {
                   return sample.output.find_first_of(
                              "0123456789", output.read(reading).spans.back().end) != string::npos;
               }) == 0;
    }

    /// Prompts may be numbered, as in "Pattern 2:".
    bool has_the_only_numbers(const Reading& reading) const {
        if (reading.place != Place::line_ends || reading.lines != Lines::all ||
            with_foreign_text_ == 0)
            return false;
        const size_t with_others = count([&](const Sample& sample, const Output& output) {
            const std::vector<Span> spans = output.read(reading).spans;
            string rest = sample.output;
            if (!spans.empty()) rest.erase(spans[0].begin, spans[0].end - spans[0].begin);
            const auto ends_number = [](char a, char b) {
                return is_digit(a) && !is_digit(b) && b != ':';
            };
            rest += '\n';
            return std::adjacent_find(rest.begin(), rest.end(), ends_number) != rest.end();
        });
        return with_others == 0 && finds_something(reading);
    }

    bool shows_extra_output() const {
        const auto is_accepted = [&](const Sample& sample, const Output&) {
            return judge::is_right(*finder_.task_, sample.input, sample.expected, sample.output);
        };
        // A number too many on some tests is a wrong answer. On all, it is a table or a count.
        if (with_foreign_text_ == 0) return finder_.can_tell() && count(is_accepted) == 0;
        const bool is_usual = 2 * with_foreign_text_ > samples_.size();
        if (finder_.can_tell()) {
            return is_usual || 0 < count([&](const Sample& sample, const Output& output) {
                                   return !is_accepted(sample, output) &&
                                          finder_.find(sample).result == Result::right;
                               });
        }
        // Output that never changes or never has a number hides no answer.
        return is_usual && has_words_ &&
               0 < count([&](const Sample& sample, const Output&) {
                   return sample.output != samples_[0].output &&
                          (std::any_of(sample.output.begin(), sample.output.end(), is_digit) ||
                           has_answer(sample.expected, sample.output));
               });
    }

    const std::vector<Sample>& samples_;
    std::vector<Output> outputs_;
    AnswerFinder finder_;
    size_t with_foreign_text_ = 0;  // of the samples
    bool has_words_ = false;
};

bool AnswerFinder::may_have_extra(const Task& task, const Sample& sample) {
    return has_answer(sample.expected, sample.output) ||
           !Output(task, sample.input, sample.output).foreign_text().empty();
}

std::optional<AnswerFinder> AnswerFinder::learn(const Task& task,
                                                const std::vector<Sample>& samples) {
    return Learner(task, samples).learn();
}

bool AnswerFinder::is_right(const Sample& sample, const Extract& answer) const {
    // After an empty answer there may come "0 matches".
    if (answer.is_cut && is_blank(sample.expected)) return true;
    if (!ignores_commas_)
        return judge::is_right(*task_, sample.input, sample.expected, answer.text);
    return judge::is_right(*task_, sample.input, without_commas(sample.expected),
                           without_commas(answer.text));
}

AnswerFinder::Finding AnswerFinder::find(const Sample& sample) const {
    if (!can_tell()) return {Result::unclear, {}};
    const Output output(*task_, sample.input, sample.output);
    const Extract answer = output.read(readings_.front());
    if (is_right(sample, answer)) return {Result::right, answer};
    if (is_certain_) return {Result::wrong, answer};

    // The reading may have taken in a line of the trace, or have missed its place.
    const Reading& best = readings_.front();
    const bool is_delimited = best.place == Place::after_last_label && best.lines == Lines::all;
    const bool is_doubtful =
        (answer.text.empty() && has_answer(sample.expected, sample.output)) ||
        (!is_delimited && contains('\n' + answer.text, '\n' + sample.expected)) ||
        std::any_of(readings_.begin(), readings_.end(), [&](const Reading& other) {
            return other.lines == best.lines && !is_blank(sample.expected) &&
                   is_right(sample, output.read(other));
        });
    return {is_doubtful ? Result::unclear : Result::wrong, answer};
}

}  // namespace judge
