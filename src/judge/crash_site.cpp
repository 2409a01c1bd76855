#include "judge/crash_site.hpp"

#include "judge/display.hpp"
#include "judge/files.hpp"

namespace judge {

namespace {

namespace fs = std::filesystem;
using std::string;

struct Site {
    fs::path file;
    std::size_t line = 0;
};

/// The first "FILE:LINE" of the project's in a line of a sanitizer's report.
std::optional<Site> site_in(std::string_view line, const Project& project) {
    const string marked = '/' + string(line);
    for (const std::vector<Source>* sources : {&project.sources, &project.parts}) {
        for (const Source& source : *sources) {
            for (const char before : {'/', ' '}) {
                const string name = before + source.path.filename().string() + ':';
                const std::size_t at = marked.find(name);
                if (at == string::npos) continue;
                const std::size_t number = std::strtoul(&marked[at + name.size()], nullptr, 10);
                if (number > 0) return Site{source.path, number};
            }
        }
    }
    return std::nullopt;
}

struct Fault {
    std::optional<Site> site;
    string cause;
};

/// AddressSanitizer reports the crash itself, with the calls that led to it, innermost first. Only
/// without that does the last undefined behaviour count, since some of it is harmless.
Fault find_fault(std::string_view report, const Project& project) {
    constexpr std::string_view crash = "ERROR: AddressSanitizer: ", undefined = "runtime error: ";
    Fault fault;
    string cause;
    bool has_crashed = false;
    for (const std::string_view line : lines_of(report)) {
        const std::optional<Site> site = site_in(line, project);
        if (has_crashed) {
            if (site) return {site, cause};
        } else if (const std::size_t at = line.find(crash); at != string::npos) {
            has_crashed = true;
            const std::string_view rest = line.substr(at + crash.size());
            const std::string_view kind = rest.substr(0, rest.find_first_of(" :"));
            if (kind != "ABRT" || cause.empty()) cause = kind;
        } else if (const std::size_t failed = line.find("Assertion "); failed != string::npos) {
            cause = line.substr(failed);
        } else if (site && line.find(undefined) != string::npos) {
            fault = {site, string(line.substr(line.find(undefined) + undefined.size()))};
        }
    }
    return fault;
}

}  // namespace

string crash_site(const Program& program, const string& input, const fs::path& binary) {
    if (!program.project || !program.project->language().is_c_or_cpp()) return "";
    show_progress("compiling with sanitizers");
    const bool is_built =
        rebuild(*program.project, program.build,
                "-O0 -g -fsanitize=address,undefined -D_GLIBCXX_ASSERTIONS", binary);
    show_progress("");
    if (!is_built) return "The compiler could not add sanitizers, which would show the line.\n";
    Program checked = program;
    checked.command =
        "ASAN_OPTIONS=detect_leaks=0:handle_abort=1:handle_sigill=1:allow_addr2line=1 " +
        path_word(binary) + " > /dev/null";
    const Fault fault =
        find_fault(run_program(checked, input, 20, string::npos).err, *program.project);
    if (!fault.site) return "";
    const string text = read_file(fault.site->file);
    const std::vector<std::string_view> lines = lines_of(text);
    string line(fault.site->line <= lines.size() ? lines[fault.site->line - 1] : "");
    line.erase(0, line.find_first_not_of(" \t"));
    line.erase(line.find_last_not_of(" \t\r") + 1);
    return "With sanitizers it stops at " + escaped(fault.site->file.filename().string(), 100) +
           ":" + std::to_string(fault.site->line) + " (" + escaped(fault.cause, 200) + "):\n  " +
           escaped(line, 200) + "\n";
}

}  // namespace judge
