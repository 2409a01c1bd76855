#include "support/solve.hpp"

#include "cli/session.hpp"
#include "support/model.hpp"
#include "support/oracles.hpp"
#include "support/strings.hpp"

namespace support {

using namespace needlework;

namespace {

class Pieces final : public Reader {
public:
    Pieces(string_view bytes, Delivery delivery) : bytes_(bytes), delivery_(delivery) {}

    size_t read(uint64_t offset, char* to, size_t room) override {
        if (can_seek()) next_ = static_cast<size_t>(offset);
        const size_t size = std::min(random_.between(1, delivery_.longest_read), room);
        const size_t count = bytes_.copy(to, size, next_);
        next_ += count;
        return count;
    }
    bool can_seek() const override { return delivery_.kind == Delivery::Kind::file; }
    bool is_idle() override { return !can_seek() && random_.between(0, 2) == 0; }

private:
    string_view bytes_;
    size_t next_ = 0;
    Delivery delivery_;
    Random random_{1};
};

/// The model does not know how each letter of a code page is printed.
std::optional<std::string> without_letters(std::optional<std::string> answer) {
    if (!answer) return answer;
    const auto is_letter = [](char c) { return (c & 0x80) != 0; };
    answer->erase(std::remove_if(answer->begin(), answer->end(), is_letter), answer->end());
    return answer;
}

struct Recorder final : Sink {
    std::string bytes;

    void write(string_view more) override { bytes += more; }
};

}  // namespace

const std::vector<Options>& all_solvers() {
    static const std::vector<Options> solvers = [] {
        std::vector<Options> result;
        for (const auto& [tool, algorithm] : {std::pair{in_kmp, Algorithm::kmp},
                                              {in_z, Algorithm::z},
                                              {in_bm, Algorithm::boyer_moore},
                                              {in_bm, Algorithm::apostolico_giancarlo},
                                              {in_shift, Algorithm::kmp},
                                              {in_aho, Algorithm::aho_corasick}}) {
            for (const Format& format : formats_of(tool)) {
                result.emplace_back().format = format;
                result.back().algorithm = algorithm;
            }
        }
        return result;
    }();
    return solvers;
}

Options with_options(Options options, unsigned choice) {
    const Format& format = options.format;
    options.first = (choice & 1) != 0 && (format.options & takes_first) != 0;
    options.no_overlap = (choice & 2) != 0 && (format.options & takes_no_overlap) != 0;
    options.count = (choice & 4) != 0 && (format.options & takes_count) != 0 && !options.first;
    options.ignore_case = (choice & 8) != 0 && format.task != Task::shift;
    return options;
}

Outcome solve(const Options& options, string_view input, Delivery delivery) {
    Pieces pieces(input, delivery);
    const Exact exact(input);
    Input bytes = delivery.kind == Delivery::Kind::slice ? Input(exact.view()) : Input(pieces);
    Recorder output;
    Recorder notes;
    Console console("", notes);
    try {
        std::string stats =
            run_session(options, {bytes, output, false, false, delivery.sample_size}, console);
        return {output.bytes, notes.bytes, std::move(stats)};
    } catch (const Failure&) {
        return {};
    }
}

std::string disagreement(const Options& options, string_view input, Delivery delivery) {
    const Modelled expected = model(options, input, delivery.sample_size);
    const auto shown = [](const auto& answer) { return answer.value_or("an error\n"); };
    const std::optional<std::string> answer = solve(options, input, delivery).answer;
    if (expected.is_code_page ? without_letters(answer) != without_letters(expected.answer)
                              : answer != expected.answer) {
        return "the answer is\n" + shown(answer) + "and the model's\n" + shown(expected.answer);
    }
    Options watched = options;
    watched.stats = true;
    watched.trace = input.size() < 100 && options.format.name.substr(0, 6) != "kattis";
    Outcome outcome = solve(watched, input, delivery);
    if (outcome.answer && watched.trace)
        outcome.answer->erase(0, outcome.answer->find("\nAnswer\n") + 8);
    if (outcome.answer != answer) return "watched, the answer is\n" + shown(outcome.answer);
    const std::string matches = "\nmatches: " + std::to_string(expected.matches) + "\n";
    if (answer && outcome.stats.find(matches) == std::string::npos) {
        return outcome.stats + "but the model has" + matches;
    }
    return "";
}

}  // namespace support
