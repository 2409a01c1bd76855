#include "support/solve.hpp"

#include "cli/session.hpp"
#include "support/model.hpp"
#include "support/strings.hpp"

namespace support {

using namespace needlework;

namespace {

class Pieces final : public Source {
public:
    Pieces(string_view bytes, Delivery delivery) : all_(bytes), rest_(bytes), delivery_(delivery) {}

    size_t read(char* to) override {
        const size_t size = std::min(random_.between(1, delivery_.longest_read), block_size);
        const size_t count = rest_.copy(to, size);
        rest_.remove_prefix(count);
        return count;
    }
    bool can_rewind() const override { return delivery_.rewindable; }
    void rewind() override {
        rest_ = all_;
        ++rewinds;
    }
    std::string tail() override { return std::string(all_.substr(all_.size() - 100)); }

    int rewinds = 0;

private:
    string_view all_, rest_;
    Delivery delivery_;
    Random random_{1};
};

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
    Recorder output;
    Recorder notes;
    Console console("", notes);
    try {
        std::string stats =
            run_session(options, {pieces, output, false, false, delivery.window}, console);
        return {output.bytes, notes.bytes, std::move(stats), pieces.rewinds};
    } catch (const Failure&) {
        return {};
    }
}

std::string disagreement(const Options& options, string_view input, Delivery delivery) {
    const Modelled expected = model(options, input, delivery.window);
    const auto shown = [](const auto& answer) { return answer.value_or("an error\n"); };
    const std::optional<std::string> answer = solve(options, input, delivery).answer;
    // The model does not guess code pages, so it cannot fold their letters.
    const bool is_modelled = !options.ignore_case || !expected.is_code_page;
    if (is_modelled && answer != expected.answer) {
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
    if (answer && is_modelled && outcome.stats.find(matches) == std::string::npos) {
        return outcome.stats + "but the model has" + matches;
    }
    return "";
}

}  // namespace support
