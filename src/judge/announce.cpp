#include "judge/announce.hpp"

#include <array>
#include <iostream>

#include "judge/crash_site.hpp"
#include "judge/display.hpp"
#include "judge/text.hpp"

namespace judge {

namespace {

namespace fs = std::filesystem;
using std::string;

/// In the order of SilentCase.
constexpr std::array saved_names{"failed",
                                 "warning-repeated",
                                 "warning-jokers-alone",
                                 "warning-no-line-end",
                                 "warning-end-blanks",
                                 "warning-size"};

string how_to_silence(const Program& program) {
    const std::string_view language = program.project ? program.project->language().name : "";
    const char* const way = language == "C++"      ? ", with std::cerr for std::cout"
                            : language == "C"      ? ", with fprintf(stderr, ...)"
                            : language == "Python" ? ", with print(..., file=sys.stderr)"
                            : language == "Java"   ? ", with System.err for System.out"
                            : language == "Rust"   ? ", with eprintln! for println!"
                            : language == "Go"     ? ", with fmt.Fprintln(os.Stderr, ...)"
                                                   : "";
    return string("A real judge rejects anything but the answer. Print the rest to stderr") + way +
           ".\n";
}

string how_to_turn_off(const Program& program) {
    const bool has_macros = program.project && program.project->language().is_c_or_cpp();
    return string("Printing takes time even there, so turn a long trace off") +
           (has_macros ? ", as with #ifndef ONLINE_JUDGE.\n" : " for large inputs.\n");
}

void show_extra_output(const Program& program, const Trial& trial) {
    const string& out = trial.run.out;
    if (!trial.inside) {
        std::cout << "It had printed " << grouped(trial.run.error_bytes).english
                  << " bytes beside the answer, which may be all that is slow.\n"
                  << how_to_turn_off(program);
        return;
    }
    std::cout << excerpt("Input", trial.input, Excerpt::input)
              << excerpt("Expected", trial.expected, Excerpt::answer);
    const std::vector<Span>& spans = trial.inside->answer.spans;
    if (trial.inside->result == AnswerFinder::Result::right && spans.size() == 1) {
        const string before = out.substr(0, spans[0].begin), after = out.substr(spans[0].end);
        if (!is_blank(before)) std::cout << excerpt("Before the answer", before, Excerpt::output);
        if (!is_blank(after))
            std::cout << excerpt("After the answer", after.substr(after[0] == '\n' ? 1 : 0),
                                 Excerpt::output);
    } else {
        std::cout << excerpt("Actual", out, Excerpt::output);
    }
    std::cout << how_to_silence(program) << how_to_turn_off(program);
}

void explain_time_limit(const Named& task, const TestKind& kind) {
    if (kind.name.empty()) return;
    std::cout << "This input is " << kind.description << ".\n";
    if (!starts_with(task.name, "bm-find")) return;
    if (kind.name == "all-match") {
        std::cout << "Boyer-Moore is quadratic there without Galil's rule"
                  << (task.task.has_tokens() ? ", or the skips of Apostolico-Giancarlo.\n" : ".\n");
    } else if (starts_with(kind.name, "mismatch") && kind.name != "mismatch-last") {
        std::cout
            << "Boyer-Moore is quadratic there without the good suffix rule. Where the pattern\n"
               "matches everywhere, it needs Galil's rule too.\n";
    }
}

void show(const Judge& judge, const Program& program, const Failure& failure) {
    const Trial& trial = failure.trial;
    const Run& ran = trial.run;
    const fs::path saved = judge.folder() / saved_names.at(static_cast<std::size_t>(trial.silent));
    save_test(saved, trial.input, trial.expected);
    if (trial.verdict == Verdict::time_limit) explain_time_limit(judge.named(), failure.kind);
    std::cout << excerpt("Input", trial.input, Excerpt::input);
    const string& answer = trial.inside ? trial.inside->answer.text : ran.out;
    if (trial.verdict != Verdict::time_limit) {
        std::cout << excerpt("Expected", trial.expected, Excerpt::answer)
                  << excerpt(trial.inside ? "The answer inside the output" : "Actual", answer,
                             Excerpt::output);
    }
    if (trial.verdict == Verdict::wrong_answer && !judge.named().task.has_tokens())
        std::cout << first_difference(trial.expected, answer);
    if (!ran.err.empty()) std::cout << excerpt("The end of its stderr", ran.err, Excerpt::log);
    if (trial.verdict == Verdict::runtime_error)
        std::cout << std::flush << crash_site(program, trial.input, judge.folder() / "sanitized");
    std::cout << "Saved as " << saved.string() << ".in and .out\n";
    if (trial.verdict == Verdict::time_limit || trial.silent != SilentCase::none) return;
    std::cout << "To see why: " << judge.reference() << " --trace "
              << shell_word(saved.string() + ".in") << "\n";
}

}  // namespace

void forget_failures(const Judge& judge) {
    for (const string name : saved_names) {
        for (const string suffix : {".in", ".out"}) fs::remove(judge.folder() / (name + suffix));
    }
}

std::vector<Phrase> announce(const Judge& judge, const Program& program, const Findings& findings) {
    std::vector<Phrase> headlines;
    const auto say = [&](const Phrase& line) {
        if (line.empty()) return;
        headlines.push_back(line);
        std::cout << line.english << "\n";
    };
    show_progress("");
    if (findings.does_not_compile) {
        say(name_of(Verdict::compile_error));
        std::cout << excerpt("The compiler says", *program.build.errors, Excerpt::message)
                  << lone_source_hint(program, *program.build.errors);
        return headlines;
    }
    if (findings.verdict() == Verdict::accepted) say(accepted_headline(findings));
    if (const std::optional<Failure>& extra = findings.extra_output) {
        say(headline(*extra, findings));
        save_test(judge.folder() / saved_names[0], extra->trial.input, extra->trial.expected);
        show_extra_output(program, extra->trial);
        say(inside_headline(findings));
    }
    if (findings.fault) {
        say(headline(*findings.fault, findings));
        show(judge, program, *findings.fault);
    }
    say(files_headline(program.files));
    for (const Failure& warning : findings.warnings) {
        say(headline(warning, findings));
        show(judge, program, warning);
    }
    return headlines;
}

}  // namespace judge
