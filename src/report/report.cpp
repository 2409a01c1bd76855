#include "report/report.hpp"

#include <iostream>

#include "judge/display.hpp"
#include "report/plot.hpp"
#include "report/sections.hpp"

namespace report {

namespace {

namespace fs = std::filesystem;
using judge::Program;
using judge::shell_word;

/// A source goes by its file's name, and a command by its end.
std::string label_of(const Program& program) {
    constexpr std::size_t longest = 18;
    const bool is_source = !program.language_command.empty();
    return judge::escaped(is_source ? fs::path(program.typed).filename().string() : program.typed,
                          longest, true);
}

/// Returns its command.
std::string build_naive(const std::string& task, const Program& ours, const fs::path& binary) {
    const judge::Run built = judge::run("sh src/report/build-naive.sh " + task + " " +
                                        shell_word(binary.string()) + " " + ours.language_command);
    if (built.status != 0) {
        throw std::runtime_error(
            excerpt("cannot build the naive search", built.err, judge::Excerpt::message));
    }
    return "exec " + shell_word(binary.string());
}

}  // namespace

judge::Verdict write_report(const judge::Judge& judge, const std::optional<Program>& program,
                            const fs::path& build, const std::string& self) {
    const judge::Named& named = judge.named();
    const fs::path folder = build / "report";
    const fs::path binaries = build / "judge";
    for (const char* const name : {"report.md", "times.svg", "times.csv"})
        fs::remove(folder / name);

    const Program ours = judge::prepare_program((build / "submit" / (named.name + ".cpp")).string(),
                                                binaries / "submission");
    const Program& judged = program ? *program : ours;
    judge::show_progress("");
    std::cerr << "Judging " << judge::escaped(judged.typed, 200) << "\n";
    const judge::Judgement judgement = judge.judge(judged);
    std::cout << std::flush;
    if (judgement.verdict == judge::Verdict::compile_error) return judgement.verdict;

    std::cerr << "Building the naive search\n";
    std::vector<Entrant> entrants;
    if (program) entrants.push_back({"program", label_of(judged), judged.command});
    entrants.push_back(
        {"naive", "naive search", build_naive(named.name, ours, binaries / "naive")});
    entrants.push_back({"submission", "needlework submission", ours.command});
    const std::string tests = tests_section(judge, judged);
    const Measurements all = measure(judge, entrants, self);

    judge::write_file(folder / "times.svg", plot(named.task, all));
    judge::write_file(folder / "times.csv", csv(all));
    judge::write_file(
        folder / "report.md",
        verdict_section(judge, judged, judgement) + tests + times_section(named.task, all) +
            method_section(named.task, judged, ours, all) +
            "\n## The figures as CSV\n\nThey are also in [times.csv](times.csv).\n\n```csv\n" +
            csv(all) + "```\n");
    std::cout << "Wrote " << (folder / "report.md").string() << ", times.svg and times.csv\n";
    if (judgement.verdict != judge::Verdict::accepted)
        std::cout << "The verdict in it is " << name_of(judgement.verdict) << "\n";
    return judgement.verdict;
}

}  // namespace report
