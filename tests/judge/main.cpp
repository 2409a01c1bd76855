// judge BUILD: stress-tests someone's solution. README.md here describes its settings, which it
// takes from the environment. It exits 0 for Accepted, 1 for another verdict and 2 for an error.
#include <algorithm>
#include <array>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <sstream>

#include "judge/generate.hpp"
#include "judge/process.hpp"
#include "judge/report.hpp"
#include "judge/shrink.hpp"

namespace judge {

namespace {

namespace fs = std::filesystem;
using std::string;

string setting(const string& name) {
    const char* const value = std::getenv(("JUDGE_" + name).c_str());
    return value == nullptr ? "" : value;
}

template <class Number>
Number number_setting(const string& name, Number usual, Number least, const string& wanted) {
    const string text = setting(name);
    std::istringstream stream(text);
    Number value = usual;
    if (text.empty() || (text[0] != '-' && stream >> value && stream.eof() && value >= least))
        return value;
    throw std::runtime_error(name + " must be " + wanted + ", not '" + text + "'");
}

string shell_word(const string& text) {
    if (text.find_first_of(" \t\n'\"\\$`&|;<>()*?[]#~{}!") == string::npos) return text;
    string quoted = "'";
    for (const char c : text) quoted += c == '\'' ? R"('\'')" : string(1, c);
    return quoted + "'";
}

void save(const fs::path& stem, const string& input, const string& answer) {
    fs::create_directories(stem.parent_path());
    for (const auto& [path, bytes] :
         {std::pair{stem.string() + ".in", &input}, {stem.string() + ".out", &answer}}) {
        if (!(std::ofstream(path, std::ios::binary) << *bytes << std::flush))
            throw std::runtime_error("cannot write " + path);
    }
}

enum class Verdict { accepted, wrong_answer, time_limit, runtime_error };

struct Trial {
    string input, expected;
    Run run;
    Verdict verdict;
};

class Judge {
public:
    Judge(const fs::path& build, Named task, string program)
        : named_(std::move(task)),
          program_(std::move(program)),
          reference_(shell_word(build.string()) + "/" + named_.reference),
          failed_(build / "judge" / "failed") {}

    void keep_tests(const fs::path& folder) const {
        for (const Test& test : tests_) {
            show_progress("writing " + test.name);
            const string input = render(named_.task, made(test));
            save(folder / test.name, input, right_answer(input));
        }
        show_progress("");
        std::cout << "Wrote " << tests_.size() << " tests to " << folder.string() << "\n";
    }

    /// Returns whether the program is accepted.
    bool judge() const {
        for (const char* const suffix : {".in", ".out"}) fs::remove(failed_.string() + suffix);
        double slowest = 0;
        string slowest_name;
        for (const Test& test : tests_) {
            show_progress("test " + test.name + " of " + std::to_string(tests_.size()));
            const Input input = made(test);
            const Trial trial = attempt(input, time_limit_);
            if (trial.verdict != Verdict::accepted) {
                if (&test == &tests_.front()) check_that_it_started(trial.run);
                report(test, shrunk(input, trial));
                return false;
            }
            if (trial.run.seconds > slowest) slowest_name = test.name;
            slowest = std::max(slowest, trial.run.seconds);
        }
        show_progress("");
        std::cout << "Accepted: " << tests_.size() << " tests; the slowest, " << slowest_name
                  << ", took " << std::fixed << std::setprecision(2) << slowest << " s\n";
        return true;
    }

private:
    Input made(const Test& test) const {
        Input input = test.make();
        if (!is_allowed(named_.task, input))
            throw std::logic_error("the statement does not allow " + test.name);
        return input;
    }

    string right_answer(const string& input) const {
        Run reference = run("exec " + reference_, input, 600, string::npos);
        if (reference.status != 0)
            throw std::runtime_error("the reference failed: " + reference.err);
        return std::move(reference.out);
    }

    Trial attempt(const Input& input, double seconds) const {
        Trial trial{render(named_.task, input), "", {}, Verdict::accepted};
        trial.expected = right_answer(trial.input);
        // White space is free, within reason.
        trial.run = run(program_, trial.input, seconds, 8 * trial.expected.size() + (1 << 20));
        if (trial.run.end == Run::End::timed_out) {
            trial.verdict = Verdict::time_limit;
        } else if (trial.run.end == Run::End::exited && trial.run.status != 0) {
            trial.verdict = Verdict::runtime_error;
        } else if (trial.run.end == Run::End::flooded ||
                   !is_right(named_.task, trial.expected, trial.run.out)) {
            trial.verdict = Verdict::wrong_answer;
        }
        return trial;
    }

    /// Only the shell's own complaint tells this from a program that failed.
    static void check_that_it_started(const Run& first) {
        const std::size_t complaint = ("\n" + first.err).find("\n" + string(shell_name) + ":");
        if (complaint == string::npos || first.status > 128) return;
        throw std::runtime_error(
            excerpt("PROGRAM cannot start", first.err.substr(complaint), true) +
            "A program in this folder is named with ./ before it.");
    }

    Trial shrunk(const Input& input, Trial failure) const {
        if (failure.verdict == Verdict::time_limit) return failure;
        const double patience = std::min(time_limit_, 1 + 5 * failure.run.seconds);
        shrink(named_.task, input, [&](const Input& smaller) {
            show_progress("shrinking " + std::to_string(failure.input.size()) + " bytes");
            Trial trial = attempt(smaller, patience);
            if (trial.verdict != failure.verdict) return false;
            failure = std::move(trial);
            return true;
        });
        return failure;
    }

    void report(const Test& test, const Trial& trial) const {
        const Run& ran = trial.run;
        save(failed_, trial.input, trial.expected);
        show_progress("");
        const std::array names{"Accepted", "Wrong answer", "Time limit", "Runtime error"};
        std::cout << names.at(static_cast<std::size_t>(trial.verdict)) << " on test " << test.name;
        if (ran.end == Run::End::timed_out) std::cout << ": stopped after " << time_limit_ << " s";
        if (ran.end == Run::End::flooded) std::cout << ": stopped for printing far too much";
        if (trial.verdict == Verdict::runtime_error) {
            const bool is_signal = ran.status > 128 && ran.status < 128 + 32;
            std::cout << ": "
                      << (is_signal ? strsignal(ran.status - 128)
                                    : "exit status " + std::to_string(ran.status));
        }
        std::cout << "\n" << excerpt("Input", trial.input);
        if (trial.verdict != Verdict::time_limit)
            std::cout << excerpt("Expected", trial.expected) << excerpt("Actual", ran.out);
        if (trial.verdict == Verdict::wrong_answer && named_.task.symbols == Symbols::letters) {
            std::cout << first_difference(trial.expected, ran.out);
        }
        if (!ran.err.empty()) std::cout << excerpt("The end of its stderr", ran.err, true);
        std::cout << "Saved as " << failed_.string() << ".in and .out\n";
        if (trial.verdict == Verdict::time_limit) return;
        std::cout << "To see why: " << reference_ << " --trace "
                  << shell_word(failed_.string() + ".in") << "\n";
    }

    Named named_;
    string program_, reference_;
    fs::path failed_;
    double time_limit_ = number_setting("TIME_LIMIT", 3.0, 0.001, "a positive number of seconds");
    std::vector<Test> tests_ =
        tests_for(named_.task, number_setting("SEED", 1U, 0U, "a whole number"));
};

int judge_by_settings(const fs::path& build) {
    const std::vector<Named> tasks = all_tasks();
    const string name = setting("TASK");
    const string program = setting("PROGRAM");
    const string keep = setting("KEEP");
    const auto task =
        std::find_if(tasks.begin(), tasks.end(), [&](const Named& t) { return t.name == name; });
    if (task == tasks.end() || (split(program).empty() && keep.empty())) {
        const string fault = task != tasks.end() ? "PROGRAM is missing"
                             : name.empty()      ? "TASK is missing"
                                                 : "unknown TASK '" + name + "'";
        throw std::runtime_error(
            fault + "\nUsage: make judge TASK=kmp-find PROGRAM=./my-solution\n" + task_list(tasks));
    }
    const Judge judge(build, *task, program);
    if (!keep.empty()) judge.keep_tests(keep);
    return split(program).empty() || judge.judge() ? 0 : 1;
}

}  // namespace

}  // namespace judge

int main(int argc, char** argv) {
    try {
        return judge::judge_by_settings(argc > 1 ? argv[1] : "build");
    } catch (const judge::Interrupted& interrupted) {
        judge::show_progress("");
        std::cerr << "judge: interrupted; the program was stopped\n";
        std::signal(interrupted.signal, SIG_DFL);
        std::raise(interrupted.signal);
    } catch (const std::exception& error) {
        judge::show_progress("");
        std::cerr << "judge: " << error.what() << "\n";
    }
    return 2;
}
