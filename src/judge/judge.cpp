#include "judge/judge.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <fstream>
#include <iomanip>
#include <iostream>

#include "judge/display.hpp"
#include "judge/settings.hpp"
#include "judge/shrink.hpp"

namespace judge {

namespace {

namespace fs = std::filesystem;
using std::string;

struct SilentCaseName {
    const char* file;
    const char* phrase;
};

/// In the order of SilentCase.
constexpr std::array<SilentCaseName, 6> silent_case_names{{
    {"failed", ""},
    {"warning-repeated", "repeated patterns"},
    {"warning-jokers-alone", "a pattern of jokers alone"},
    {"warning-no-line-end", "a last line with no line end"},
    {"warning-end-blanks", "blanks at a line's end"},
    {"warning-size", "the size of the input, which is only our choice"},
}};

const SilentCaseName& name_of(SilentCase silent) {
    return silent_case_names.at(static_cast<std::size_t>(silent));
}

void save(const fs::path& stem, const string& input, const string& answer) {
    write_file(stem.string() + ".in", input);
    write_file(stem.string() + ".out", answer);
}

/// Only the shell's own complaint tells this from a program that failed.
void check_that_it_started(const Program& program, const Run& first) {
    const std::size_t complaint = ("\n" + first.err).find("\n" + string(shell_name) + ":");
    if (complaint == string::npos || first.status > 128) return;
    string message = excerpt("PROGRAM cannot start", first.err.substr(complaint), Excerpt::log) +
                     start_hint(program);
    if (message.back() == '\n') message.pop_back();
    throw std::runtime_error(message);
}

string cause_of_crash(const Run& run) {
    const bool is_signal = run.status > 128 && run.status < 128 + 32;
    return is_signal ? strsignal(run.status - 128) : "exit status " + std::to_string(run.status);
}

}  // namespace

const char* name_of(Verdict verdict) {
    constexpr std::array names{"Accepted", "Wrong answer", "Time limit", "Runtime error",
                               "Compile error"};
    return names.at(static_cast<std::size_t>(verdict));
}

void write_file(const fs::path& path, const string& bytes) {
    fs::create_directories(path.parent_path());
    if (!(std::ofstream(path, std::ios::binary) << bytes << std::flush))
        throw std::runtime_error("cannot write " + path.string());
}

Judge::Judge(const fs::path& build, const Named& task)
    : named_(task),
      reference_(shell_word(build.string()) + "/" + task.reference),
      folder_(build / "judge"),
      time_limit_(
          number_setting("TIME_LIMIT", task.task.seconds, 0.001, "a positive number of seconds")),
      tests_(tests_for(task.task, seed_setting())),
      silent_tests_(silent_tests_for(task.task, seed_setting())) {}

void Judge::keep_tests(const fs::path& folder) const {
    for (const Test& test : tests_) {
        show_progress("writing " + test.name);
        const string input = render(named_.task, made(test));
        save(folder / test.name, input, right_answer(input));
    }
    show_progress("");
    std::cout << "Wrote " << tests_.size() << " tests to " << folder.string() << "\n";
}

Judgement Judge::judge(const Program& program) const {
    for (const SilentCaseName& name : silent_case_names) {
        for (const string suffix : {".in", ".out"}) fs::remove(folder_ / (name.file + suffix));
    }
    if (program.compile_error) {
        show_progress("");
        std::cout << name_of(Verdict::compile_error) << "\n"
                  << excerpt("The compiler says", *program.compile_error, Excerpt::message);
        return {Verdict::compile_error, {name_of(Verdict::compile_error)}};
    }
    Findings findings;
    for (std::size_t i = 0; i < tests_.size() && !findings.fault; ++i)
        run_test(program, tests_[i], findings);
    for (std::size_t i = 0; i < silent_tests_.size() && !findings.fault; ++i)
        run_silent_test(program, silent_tests_[i], findings);
    show_progress("");

    Judgement judgement{findings.fault ? findings.fault->trial.verdict : Verdict::accepted, {}};
    const auto announce = [&](const string& line) {
        judgement.headlines.push_back(line);
        std::cout << line << "\n";
    };
    if (!findings.fault) {
        std::ostringstream line;
        line << "Accepted: " << tests_.size() << " tests; the slowest, " << findings.slowest
             << ", took " << std::fixed << std::setprecision(2) << findings.slowest_seconds << " s";
        announce(line.str());
    }
    for (const Failure& failure :
         findings.fault ? std::vector{*findings.fault} : findings.warnings) {
        announce(headline(failure));
        show(program, failure.trial);
    }
    return judgement;
}

Trial Judge::attempt(const string& command, const Input& input, double seconds,
                     SilentCase silent) const {
    const Task& task = named_.task;
    Trial trial{input, silent, render(task, input, silent), "", {}, Verdict::accepted};
    // The layout of the lines changes no answer.
    trial.expected = right_answer(silent == SilentCase::none ? trial.input : render(task, input));
    // White space is free, within reason.
    trial.run = run(command, trial.input, seconds, 8 * trial.expected.size() + (1 << 20));
    if (trial.run.end == Run::End::timed_out) {
        trial.verdict = Verdict::time_limit;
    } else if (trial.run.end == Run::End::exited && trial.run.status != 0) {
        trial.verdict = Verdict::runtime_error;
    } else if (trial.run.end == Run::End::flooded ||
               !is_right(task, input, trial.expected, trial.run.out)) {
        trial.verdict = Verdict::wrong_answer;
    }
    return trial;
}

bool Judge::Findings::has_warned(SilentCase silent) const {
    return std::any_of(warnings.begin(), warnings.end(),
                       [=](const Failure& warning) { return warning.trial.silent == silent; });
}

Input Judge::made(const Test& test) const {
    Input input = test.make();
    if (!is_allowed(named_.task, input, test.silent))
        throw std::logic_error("the statement does not allow " + test.name);
    return input;
}

string Judge::right_answer(const string& input) const {
    Run reference = run("exec " + reference_, input);
    if (reference.status != 0) throw std::runtime_error("the reference failed: " + reference.err);
    return std::move(reference.out);
}

void Judge::run_test(const Program& program, const Test& test, Findings& findings) const {
    show_progress("test " + test.name + " of " + std::to_string(tests_.size()));
    Trial trial = attempt(program.command, made(test), time_limit_);
    if (trial.verdict == Verdict::accepted) {
        if (trial.run.seconds > findings.slowest_seconds) findings.slowest = test.name;
        findings.slowest_seconds = std::max(findings.slowest_seconds, trial.run.seconds);
        return;
    }
    if (&test == &tests_.front()) check_that_it_started(program, trial.run);
    // A crash that needs a large input may come from a limit that the real tests never reach.
    const bool may_be_size =
        trial.verdict == Verdict::runtime_error && test.is_full_size && named_.task.has(own_limits);
    if (may_be_size && findings.has_warned(SilentCase::large_size)) return;
    trial = shrunk(program, trial);
    if (may_be_size && !is_small(named_.task, trial.fields)) {
        trial.silent = SilentCase::large_size;
        findings.warnings.push_back({test.name, trial});
    } else {
        findings.fault = {test.name, trial};
    }
}

void Judge::run_silent_test(const Program& program, const Test& test, Findings& findings) const {
    if (findings.has_warned(test.silent)) return;
    show_progress(string("trying ") + name_of(test.silent).phrase);
    Trial trial = attempt(program.command, made(test), time_limit_, test.silent);
    if (trial.verdict == Verdict::accepted) return;
    trial = shrunk(program, trial);
    // If it fails without the silent case too, the fault is real.
    Input plain;
    for (const Case& one : trial.fields) plain.push_back(without_repeats(named_.task, one));
    if (is_allowed(named_.task, plain)) {
        const Trial again = attempt(program.command, plain, time_limit_);
        if (again.verdict != Verdict::accepted) {
            findings.fault = {"extra-small", shrunk(program, again)};
            return;
        }
    }
    findings.warnings.push_back({test.name, trial});
}

Trial Judge::shrunk(const Program& program, Trial failure) const {
    if (failure.verdict == Verdict::time_limit) return failure;
    const double patience = std::min(time_limit_, 1 + 5 * failure.run.seconds);
    shrink(named_.task, failure.fields, failure.silent, [&](const Input& smaller) {
        show_progress("shrinking " + std::to_string(failure.input.size()) + " bytes");
        Trial trial = attempt(program.command, smaller, patience, failure.silent);
        if (trial.verdict != failure.verdict) return false;
        failure = std::move(trial);
        return true;
    });
    return failure;
}

string Judge::headline(const Failure& failure) const {
    const Trial& trial = failure.trial;
    std::ostringstream line;
    if (trial.silent == SilentCase::none) {
        line << name_of(trial.verdict) << " on test " << failure.test;
    } else {
        line << "Warning: the statement is silent on " << name_of(trial.silent).phrase
             << ", and there the program "
             << (trial.verdict == Verdict::wrong_answer ? "gives another answer"
                 : trial.verdict == Verdict::time_limit ? "hangs"
                                                        : "crashes");
    }
    if (trial.run.end == Run::End::timed_out) line << ": stopped after " << time_limit_ << " s";
    if (trial.run.end == Run::End::flooded) line << ": stopped for printing far too much";
    if (trial.verdict == Verdict::runtime_error) line << ": " << cause_of_crash(trial.run);
    return line.str();
}

void Judge::show(const Program& program, const Trial& trial) const {
    const Run& ran = trial.run;
    const fs::path saved = folder_ / name_of(trial.silent).file;
    save(saved, trial.input, trial.expected);
    std::cout << excerpt("Input", trial.input, Excerpt::input);
    if (trial.verdict != Verdict::time_limit) {
        std::cout << excerpt("Expected", trial.expected, Excerpt::answer)
                  << excerpt("Actual", ran.out, Excerpt::answer);
    }
    if (trial.verdict == Verdict::wrong_answer && !named_.task.has_tokens())
        std::cout << first_difference(trial.expected, ran.out);
    if (!ran.err.empty()) std::cout << excerpt("The end of its stderr", ran.err, Excerpt::log);
    if (trial.verdict == Verdict::runtime_error)
        std::cout << std::flush << crash_site(program, trial.input, folder_ / "sanitized");
    std::cout << "Saved as " << saved.string() << ".in and .out\n";
    if (trial.verdict == Verdict::time_limit || trial.silent != SilentCase::none) return;
    std::cout << "To see why: " << reference_ << " --trace " << shell_word(saved.string() + ".in")
              << "\n";
}

}  // namespace judge
