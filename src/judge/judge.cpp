#include "judge/judge.hpp"

#include <algorithm>
#include <iostream>

#include "judge/display.hpp"
#include "judge/files.hpp"
#include "judge/named_files.hpp"
#include "judge/settings.hpp"
#include "judge/shrink.hpp"

namespace judge {

namespace {

namespace fs = std::filesystem;
using std::string;

/// Only the shell's own complaint tells this from a program that failed.
void check_that_it_started(const Program& program, const Run& first) {
    const std::size_t complaint = ("\n" + first.err).find("\n" + string(shell_name) + ":");
    if (complaint == string::npos || first.status > 128) return;
    string message = excerpt("PROGRAM cannot start", first.err.substr(complaint), Excerpt::log) +
                     start_hint(program);
    if (message.back() == '\n') message.pop_back();
    throw std::runtime_error(message);
}

bool has_warned(const Findings& findings, SilentCase silent) {
    return std::any_of(findings.warnings.begin(), findings.warnings.end(),
                       [=](const Failure& warning) { return warning.trial.silent == silent; });
}

/// Whether a run that was stopped may have spent its time on a trace.
bool was_printing(const Trial& trial) {
    constexpr std::size_t long_trace = 1 << 18;
    return trial.verdict == Verdict::time_limit && trial.run.error_bytes > long_trace;
}

Sample sample_of(const Trial& trial) { return {trial.fields, trial.expected, trial.run.out}; }

}  // namespace

void save_test(const fs::path& stem, const string& input, const string& answer) {
    write_file(stem.string() + ".in", input);
    write_file(stem.string() + ".out", answer);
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
        save_test(folder / test.name, input, right_answer(input));
    }
    show_progress("");
    std::cout << "Wrote " << tests_.size() << " tests to " << folder.string() << "\n";
}

Findings Judge::judge(Program& program) const {
    Findings findings;
    findings.tests = tests_.size();
    findings.time_limit = time_limit_;
    findings.does_not_compile = program.build.errors.has_value();
    if (findings.does_not_compile) return findings;

    const Input sample = made(tests_.front());
    const string input = render(named_.task, sample), expected = right_answer(input);
    learn_files(program, input, time_limit_, [&](const string& output) {
        if (is_right(named_.task, sample, expected, output)) return Likeness::right;
        return has_answer(expected, output) ? Likeness::has_answer : Likeness::unlike;
    });

    for (std::size_t i = 0; i < tests_.size() && findings.verdict() == Verdict::accepted; ++i)
        run_test(program, tests_[i], findings);
    if (findings.finder) check_inside(program, findings);

    // A program that is only slow has passed the small tests, and can still be warned.
    const bool is_only_slow =
        findings.verdict() == Verdict::time_limit && !findings.fault->kind.name.empty();
    if (findings.verdict() != Verdict::accepted && !is_only_slow) return findings;
    const std::optional<Failure> slow = std::exchange(findings.fault, std::nullopt);
    for (std::size_t i = 0; i < silent_tests_.size() && !findings.fault; ++i)
        run_silent_test(program, silent_tests_[i], findings);
    if (findings.fault) findings.warnings.clear();
    if (!findings.fault) findings.fault = slow;
    return findings;
}

Trial Judge::attempt(const Program& program, const Input& input, double seconds, SilentCase silent,
                     const std::optional<AnswerFinder>& finder) const {
    const Task& task = named_.task;
    Trial trial{input, silent, render(task, input, silent), "", {}, Verdict::accepted};
    // The layout of the lines changes no answer.
    trial.expected = right_answer(silent == SilentCase::none ? trial.input : render(task, input));
    // White space is free, within reason, and a trace may be long.
    const std::size_t spare = finder ? 1 << 26 : 1 << 20;
    trial.run = run_program(program, trial.input, seconds, 8 * trial.expected.size() + spare);
    if (trial.run.end == Run::End::timed_out) {
        trial.verdict = Verdict::time_limit;
    } else if (trial.run.end == Run::End::exited && trial.run.status != 0) {
        trial.verdict = Verdict::runtime_error;
    } else if (trial.run.end == Run::End::flooded ||
               !is_right(task, input, trial.expected, trial.run.out)) {
        trial.verdict = Verdict::wrong_answer;
    }
    if (finder && trial.verdict == Verdict::wrong_answer) {
        trial.inside = trial.run.end == Run::End::flooded
                           ? AnswerFinder::Finding{AnswerFinder::Result::unclear, {}}
                           : finder->find(sample_of(trial));
        if (trial.inside->result != AnswerFinder::Result::wrong)
            trial.verdict = Verdict::extra_output;
    }
    return trial;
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
    Trial trial = attempt(program, made(test), time_limit_);
    if (trial.verdict == Verdict::accepted) {
        if (trial.run.seconds > findings.slowest_seconds) findings.slowest = test.name;
        findings.slowest_seconds = std::max(findings.slowest_seconds, trial.run.seconds);
        return;
    }
    if (&test == &tests_.front()) check_that_it_started(program, trial.run);
    if (!test.is_full_size()) findings.finder = learn_extra_output(program, trial);
    if (findings.finder || (test.is_full_size() && was_printing(trial))) {
        if (findings.finder) trial.inside = findings.finder->find(sample_of(trial));
        trial.verdict = Verdict::extra_output;
        findings.extra_output = {test.name, trial, test.kind};
        return;
    }
    if (may_be_size(test, trial) && named_.task.has(own_limits) &&
        has_warned(findings, SilentCase::large_size))
        return;
    trial = shrunk(program, trial);
    if (!may_be_size(test, trial)) {
        findings.fault = {test.name, trial, test.kind};
        if (trial.verdict != Verdict::time_limit) findings.warnings.clear();
    } else if (!has_warned(findings, SilentCase::large_size)) {
        trial.silent = SilentCase::large_size;
        findings.warnings.push_back({test.name, trial});
    }
}

/// A crash that needs a large input may come from a limit that the real tests never reach.
bool Judge::may_be_size(const Test& test, const Trial& trial) const {
    const Task& task = named_.task;
    if (trial.verdict != Verdict::runtime_error || !test.is_full_size()) return false;
    Input ours = trial.fields;  // the fields whose sizes are our choice
    if (task.has(own_pattern_limit)) {
        for (Case& one : ours) one.text.clear();
    }
    return (task.has(own_limits) || task.has(own_pattern_limit)) && !is_small(task, ours);
}

std::optional<AnswerFinder> Judge::learn_extra_output(const Program& program,
                                                      const Trial& wrong) const {
    // The later tests are longer, and so are their traces.
    constexpr std::size_t step = 5, last = 300;
    const Task& task = named_.task;
    if (wrong.verdict != Verdict::wrong_answer ||
        !AnswerFinder::may_have_extra(task, sample_of(wrong)))
        return std::nullopt;
    if (wrong.run.end == Run::End::flooded)
        return has_answer(wrong.expected, wrong.run.out) ? std::optional(AnswerFinder(task))
                                                         : std::nullopt;
    std::vector<Sample> samples{sample_of(wrong)};
    for (std::size_t i = step; i <= last; i += step) {
        show_progress("looking for the answer in the output of test " + tests_[i].name);
        const Trial trial = attempt(program, made(tests_[i]), time_limit_);
        if (trial.run.end != Run::End::exited) break;
        if (trial.run.status == 0) samples.push_back(sample_of(trial));
    }
    return AnswerFinder::learn(task, samples);
}

/// The full-size tests are left out, since a trace of them takes as long as any slow search.
void Judge::check_inside(const Program& program, Findings& findings) const {
    for (const Test& test : tests_) {
        if (test.is_full_size() || !findings.finder->can_tell()) break;
        show_progress("checking the answer inside the output of test " + test.name);
        const Trial trial =
            attempt(program, made(test), time_limit_, SilentCase::none, findings.finder);
        if (trial.verdict != Verdict::accepted && trial.verdict != Verdict::extra_output) {
            findings.fault = {test.name, shrunk(program, trial, findings.finder)};
            return;
        }
        const bool is_unclear =
            trial.inside && trial.inside->result == AnswerFinder::Result::unclear;
        ++(is_unclear ? findings.unclear_inside : findings.right_inside);
        if (trial.run.end == Run::End::flooded) return;
    }
}

void Judge::run_silent_test(const Program& program, const Test& test, Findings& findings) const {
    if (has_warned(findings, test.silent)) return;
    show_progress("trying what the statement is silent on: test " + test.name);
    Trial trial = attempt(program, made(test), time_limit_, test.silent);
    if (trial.verdict == Verdict::accepted) return;
    trial = shrunk(program, trial);
    // If it fails without the silent case too, the fault is real.
    Input plain;
    for (const Case& one : trial.fields) plain.push_back(without_repeats(named_.task, one));
    if (is_allowed(named_.task, plain)) {
        const Trial again = attempt(program, plain, time_limit_);
        if (again.verdict != Verdict::accepted) {
            findings.fault = {"extra-small", shrunk(program, again)};
            return;
        }
    }
    findings.warnings.push_back({test.name, trial});
}

Trial Judge::shrunk(const Program& program, Trial failure,
                    const std::optional<AnswerFinder>& finder) const {
    if (failure.verdict == Verdict::time_limit) return failure;
    const double patience = std::min(time_limit_, 1 + 5 * failure.run.seconds);
    shrink(named_.task, failure.fields, failure.silent, [&](const Input& smaller) {
        show_progress("shrinking " + std::to_string(failure.input.size()) + " bytes");
        Trial trial = attempt(program, smaller, patience, failure.silent, finder);
        if (trial.verdict != failure.verdict) return false;
        failure = std::move(trial);
        return true;
    });
    return failure;
}

}  // namespace judge
