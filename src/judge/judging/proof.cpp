#include "judge/judging/proof.hpp"

#include <chrono>
#include <set>

#include "judge/checker/likeness.hpp"
#include "judge/support/display.hpp"
#include "judge/support/text.hpp"

namespace judge {

namespace {

enum class Status { counts, is_ignored };

/// Empty as soon as a run ends badly, or cannot have the answer.
std::vector<Exchange> run_probes(const Tester& tester, const Program& program, double seconds,
                                 Status status) {
    std::vector<Exchange> exchanges;
    for (const TestCase& probe : probes_for(tester.problem())) {
        const Trial trial = tester.attempt(program, {}, probe, {{seconds}});
        const Run& run = trial.run;
        exchanges.push_back({probe, trial.expected, run.out});
        if (run.end != Run::End::exited ||
            (status == Status::counts ? run.status : run.signal) != 0 ||
            !may_have_answer(tester.problem(), exchanges.back()))
            return {};
    }
    return exchanges;
}

bool answers_probes(const Tester& tester, const Program& program, const Labels& labels,
                    double seconds, Status status) {
    const std::vector<Exchange> exchanges = run_probes(tester, program, seconds, status);
    return !exchanges.empty() && (reads_right(tester.problem(), labels, exchanges) ||
                                  !proven_marker(tester.problem(), exchanges).empty());
}

/// One tool stands for each format, and the formats of the problem's own course come first.
std::vector<const Problem*> other_problems(const Problem& own) {
    std::vector<const Problem*> others;
    std::set<std::pair<std::string_view, std::string_view>> rows{{own.tools, own.format}};
    for (const Problem& other : all_problems()) {
        const bool has_better_tool =
            is_listed(own.tool(), other.tools) && other.tool() != own.tool();
        if (!has_better_tool && rows.emplace(other.tools, other.format).second)
            others.push_back(&other);
    }
    std::stable_partition(others.begin(), others.end(),
                          [&](const Problem* other) { return other->course() == own.course(); });
    return others;
}

}  // namespace

bool passes_probes(const Tester& tester, const Program& program, const Labels& labels,
                   double seconds) {
    return answers_probes(tester, program, labels, seconds, Status::counts);
}

std::string marker_by_probes(const Tester& tester, const Program& program, double seconds) {
    const std::vector<Exchange> exchanges = run_probes(tester, program, seconds, Status::counts);
    return layout_of(tester.problem(), {}, exchanges).has_trace
               ? proven_marker(tester.problem(), exchanges)
               : "";
}

std::string proven_advice(const Tester& tester, const Solution& solution, const Labels& labels,
                          const Run& on_sample, double time_limit) {
    const double patience = patience_after(on_sample, time_limit);
    const std::string is_right = "It is right on " + std::to_string(probe_count) + " small tests";
    show_progress("trying it on other inputs and other tasks");
    if (on_sample.status != 0 &&
        answers_probes(tester, solution.program, labels, patience, Status::is_ignored)) {
        const bool is_void = solution.project && solution.project->language().is_c_or_cpp() &&
                             solution.project->main_source().has_void_main();
        return is_right + ", but a judge takes any exit status but 0 for a crash.\n" +
               (is_void ? "Its void main leaves the status to chance; write int main.\n" : "");
    }
    constexpr double most_seconds = 20;  // for a program that hangs on every task
    const auto deadline = std::chrono::steady_clock::now() +
                          std::chrono::duration<double>(std::min(most_seconds, 10 * time_limit));
    for (const Problem* const other : other_problems(tester.problem())) {
        if (std::chrono::steady_clock::now() > deadline) break;
        if (passes_probes(Tester(*other, tester.build()), solution.program, labels, patience))
            return is_right + " of another task:\n  TASK=" + other->name + "\n";
    }
    return "";
}

}  // namespace judge
