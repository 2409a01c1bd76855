// judge BUILD [report]: stress-tests someone's solution, and may then write a report on it. The
// READMEs here and in ../report describe the settings, which it takes from the environment. It
// exits 0 for Accepted, 1 for another verdict and 2 for an error.
#include <algorithm>
#include <csignal>
#include <iostream>

#include "judge/announce.hpp"
#include "judge/display.hpp"
#include "judge/settings.hpp"
#include "judge/text.hpp"
#include "report/report.hpp"
#include "report/stopwatch.hpp"

namespace judge {

namespace {

using std::string;

NamedFiles files_by_settings() {
    const auto file_name = [](const string& name) {
        string value = setting(name);
        if (contains(value, "/") || value == "." || value == "..")
            throw std::runtime_error(name + " must be a file's name without a folder");
        return value;
    };
    const string input = file_name("INPUT_FILE");
    NamedFiles files{{}, file_name("OUTPUT_FILE"), !input.empty()};
    if (!input.empty()) files.inputs = {input};
    return files;
}

int judge_by_settings(const string& self, const std::filesystem::path& build, bool writes_report) {
    const std::vector<Named> tasks = all_tasks();
    const string name = setting("TASK");
    const string keep = with_home(setting("KEEP"));
    const bool has_program = !split(setting("PROGRAM")).empty();
    const auto task =
        std::find_if(tasks.begin(), tasks.end(), [&](const Named& t) { return t.name == name; });
    if (task == tasks.end() || (!has_program && keep.empty() && !writes_report)) {
        const string fault = task != tasks.end() ? "PROGRAM is missing"
                             : name.empty()      ? "TASK is missing"
                                                 : "unknown TASK '" + name + "'";
        throw std::runtime_error(fault + "\nUsage: make " + (writes_report ? "report" : "judge") +
                                 " TASK=kmp-find PROGRAM=my.cpp\n" + task_list(tasks));
    }
    const Judge judge(build, *task);
    if (!keep.empty()) judge.keep_tests(keep);
    std::optional<Program> program;
    if (has_program)
        program =
            prepare_program(setting("PROGRAM"), judge.folder() / "program", files_by_settings());
    if (!program && !writes_report) return 0;
    forget_failures(judge);
    if (writes_report)
        return report::write_report(judge, program, build, self) == Verdict::accepted ? 0 : 1;
    const Findings findings = judge.judge(*program);
    announce(judge, *program, findings);
    return findings.verdict() == Verdict::accepted ? 0 : 1;
}

}  // namespace

}  // namespace judge

int main(int argc, char** argv) {
    if (argc == 3 && argv[1] == report::stopwatch_option) return report::run_stopwatch(argv[2]);
    try {
        return judge::judge_by_settings(argv[0], argc > 1 ? argv[1] : "build", argc > 2);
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
