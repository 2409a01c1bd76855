#include "judge/judging/steps.hpp"

#include <tuple>

#include "judge/builder/named_paths.hpp"
#include "judge/checker/reading.hpp"
#include "judge/support/text.hpp"

namespace judge {

namespace {

/// What a run has left: how it ended, and the bytes of each file that it wrote. Standard output
/// has the empty name.
struct Traces {
    bool has_succeeded = false;
    std::map<std::string, std::string> written;

    bool operator==(const Traces& other) const {
        return std::tie(has_succeeded, written) == std::tie(other.has_succeeded, other.written);
    }
};

class FileFinder {
public:
    FileFinder(const Problem& problem, const std::array<std::string, 2>& inputs, double seconds)
        : problem_(problem), inputs_(inputs), seconds_(seconds) {}

    Traces traces(const Program& program, std::size_t input = 0) {
        constexpr std::size_t most_output = 1 << 20;
        Program plain = program;
        plain.files.output.clear();
        const Run ran = run_program(plain, inputs_.at(input), {seconds_, most_output});
        seconds_ = std::min(seconds_, 1 + 5 * ran.seconds);
        has_read_stdin_ = ran.has_read_input;
        Traces left{ran.has_succeeded(), written_files(plain)};
        left.written[""] = ran.out;
        return left;
    }

    /// A file that exists may hold the user's own last input, or data that the program needs. It
    /// is an input only if the program takes its input from nowhere else.
    std::vector<std::string> inputs_among(const std::vector<std::string>& names, Program program) {
        std::vector<std::string> existing;
        for (const std::string& name : names) {
            const bool may_be_data =
                program.copies.count(fs::path(name).lexically_normal()) > 0 && !says_input(name);
            (may_be_data ? existing : program.files.inputs).push_back(name);
        }
        std::vector<std::string> others = program.files.inputs;
        if (existing.empty()) return others;
        if (follows_input(program) && (has_read_stdin_ || !others.empty())) return others;
        for (const std::string& name : existing) {
            program.files.inputs = {name};
            if (follows_input(program)) return {name};
        }
        return others;
    }

    /// It reads the file without which it does something else.
    std::vector<std::string> needed_inputs(Program program) {
        std::vector<std::string> all = program.files.inputs;
        if (all.empty()) return all;
        const auto outcome = [&] {
            Traces left = traces(program);
            return std::pair(left.has_succeeded, left.written[program.files.output]);
        };
        const auto with_all = outcome();
        for (std::size_t i = 0; i <= all.size(); ++i) {
            program.files.inputs = i == 0 ? std::vector<std::string>() : std::vector{all[i - 1]};
            if (outcome() == with_all) return program.files.inputs;
        }
        return all;
    }

    /// What an earlier run has left in a file that the program writes is no part of its output.
    Copies without_old_output(Program program) {
        Copies all = program.copies;
        if (all.empty()) return all;
        const Traces before = traces(program);
        for (const auto& file : before.written) program.copies.erase(file.first);
        const bool needs_them = program.copies.size() < all.size() && before.has_succeeded &&
                                !traces(program).has_succeeded;
        return needs_them ? all : program.copies;
    }

    /// Standard output has the answer, unless a file is clearly more like one.
    std::string output(const Program& program) {
        Traces first = traces(program);
        if (first.written.size() == 1) return "";
        Traces second = traces(program, 1);
        const auto likeness = [&](const std::string& name) {
            const std::string &a = first.written[name], &b = second.written[name];
            if (a == b) return Likeness::constant;
            const bool is_bare = !has_text(problem_, a) && !has_text(problem_, b);
            return is_bare ? Likeness::only_numbers : Likeness::changing;
        };
        const Likeness of_stdout = likeness("");
        std::string best;
        for (const auto& file : first.written) {
            const std::string& name = file.first;
            if (name.empty()) continue;
            const Likeness own = likeness(name);
            const bool beats_stdout =
                of_stdout == Likeness::constant
                    ? own > of_stdout || says_answer(name)
                    : says_answer(name) && (has_read_stdin_ && program.files.inputs.empty()
                                                ? own > of_stdout && contains(name, "out")
                                                : own >= of_stdout);
            const bool beats_best =
                best.empty() ||
                std::pair(own, says_answer(name)) > std::pair(likeness(best), says_answer(best));
            if (beats_stdout && beats_best) best = name;
        }
        return best;
    }

private:
    /// How like an answer the contents of a file are, over both inputs. More is better.
    enum class Likeness { constant, changing, only_numbers };

    bool follows_input(const Program& program) {
        const Traces first = traces(program);
        return !(first == traces(program, 1));
    }

    const Problem& problem_;
    const std::array<std::string, 2>& inputs_;
    double seconds_;
    bool has_read_stdin_ = false;  // in the last run
};

}  // namespace

Program with_files_found(const Problem& problem, const Solution& solution,
                         const std::array<std::string, 2>& inputs, double seconds) {
    Program program = solution.program;
    if (!program.folder) return program;
    FileFinder finder(problem, inputs, seconds);
    const bool finds_input = solution.project && program.files.inputs.empty();
    if (finds_input)
        program.files.inputs = finder.inputs_among(input_names_in(*solution.project), program);
    program.copies = finder.without_old_output(program);
    if (!solution.is_output_declared) program.files.output = finder.output(program);
    program.copies.erase(fs::path(program.files.output));
    if (finds_input) program.files.inputs = finder.needed_inputs(program);
    return program;
}

}  // namespace judge
