#include "report/report.hpp"

#include <iostream>

#include "judge/announce.hpp"
#include "judge/display.hpp"
#include "judge/files.hpp"
#include "judge/settings.hpp"
#include "report/sections.hpp"

namespace report {

namespace {

namespace fs = std::filesystem;
using judge::Program;

fs::path folder_for(const fs::path& build, Tongue tongue) {
    return tongue == Tongue::english ? build / "report" : build / "report" / "ru";
}

bool shows_submission(bool has_program) {
    const std::string value = judge::setting("WITH_SUBMISSION");
    if (value.empty() || value == "yes") return true;
    if (value != "no")
        throw std::runtime_error("WITH_SUBMISSION must be yes or no, not '" + value + "'");
    if (!has_program) throw std::runtime_error("WITH_SUBMISSION=no needs a PROGRAM to measure");
    return false;
}

Program build_naive(const std::string& task, const Program& ours, const fs::path& binary) {
    const judge::Run built = judge::run("sh src/report/build-naive.sh " + task + " " +
                                        judge::path_word(binary) + " " + ours.build.compiler);
    if (built.status != 0) {
        throw std::runtime_error(
            excerpt("cannot build the naive search", built.err, judge::Excerpt::message));
    }
    return judge::prepare_program(fs::absolute(binary).string(), {});
}

void write_files(const fs::path& folder, Tongue tongue, const Document& document, const Plot& plot,
                 const std::string& figures) {
    const Phrase appendix(
        "\n## The figures as CSV\n\nThey are also in [times.csv](times.csv).\n\n",
        "\n## Данные в формате CSV\n\nОни есть и в файле [times.csv](times.csv).\n\n");
    judge::write_file(folder / "report.md", as_markdown(document, tongue) + appendix.in(tongue) +
                                                "```csv\n" + figures + "```\n");
    judge::write_file(folder / "report.html", as_html(document, tongue));
    judge::write_file(folder / "report.tex", as_latex(document, tongue));
    judge::write_file(folder / "times.svg", as_svg(plot, tongue));
    judge::write_file(folder / "times.csv", figures);
}

}  // namespace

judge::Verdict write_report(const judge::Judge& judge, std::optional<Program> program,
                            const fs::path& build, const std::string& self) {
    const judge::Named& named = judge.named();
    const bool has_submission = shows_submission(program.has_value());
    for (const Tongue tongue : {Tongue::english, Tongue::russian}) {
        for (const char* const name :
             {"report.md", "report.html", "report.tex", "times.svg", "times.csv"})
            fs::remove(folder_for(build, tongue) / name);
    }

    Program ours = judge::prepare_program((build / "submit" / (named.name + ".cpp")).string(),
                                          judge.folder() / "submission");
    Program& judged = program ? *program : ours;
    judge::show_progress("");
    std::cerr << "Judging " << judge::escaped(judged.typed, 200) << "\n";
    const judge::Findings findings = judge.judge(judged);
    Document document;
    add_verdict(document, named, judged, announce(judge, judged, findings));
    std::cout << std::flush;
    if (findings.does_not_compile) return findings.verdict();
    add_tests(document, judge, judged, findings);

    std::cerr << "Building the naive search\n";
    constexpr std::size_t longest_label = 24;
    std::vector<Entrant> entrants;
    if (program && !findings.extra_output)
        entrants.push_back({Role::program, judge::abridged(judged.label, longest_label), judged});
    entrants.push_back({Role::naive,
                        {"naive search", "наивный поиск"},
                        build_naive(named.name, ours, judge.folder() / "naive")});
    if (has_submission)
        entrants.push_back(
            {Role::submission, {"needlework submission", "решение needlework"}, ours});
    const Measurements all = measure(judge, entrants, self);
    const bool is_noisy = add_times(document, named.task, all, findings);
    add_method(document, named.task, ours, all);

    for (const Tongue tongue : {Tongue::english, Tongue::russian})
        write_files(folder_for(build, tongue), tongue, document, plot_of(named.task, all),
                    csv(all));
    std::cout << "Wrote " << (build / "report" / "report.md").string()
              << ", report.html, report.tex, times.svg and times.csv,\nand the same in Russian in "
              << folder_for(build, Tongue::russian).string() << "\n";
    if (is_noisy)
        std::cout << "Warning: some timings are too noisy to show growth; run it again on an idle "
                     "machine\n";
    if (findings.verdict() != judge::Verdict::accepted)
        std::cout << "The verdict in it is " << name_of(findings.verdict()).english << "\n";
    return findings.verdict();
}

}  // namespace report
