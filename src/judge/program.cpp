#include "judge/program.hpp"

#include <unistd.h>

#include <algorithm>
#include <cctype>
#include <fstream>

#include "judge/display.hpp"
#include "judge/input.hpp"
#include "judge/process.hpp"
#include "judge/settings.hpp"

namespace judge {

namespace {

namespace fs = std::filesystem;
using std::string;

bool is_cpp(const fs::path& path) {
    const string extension = path.extension().string();
    return extension == ".cpp" || extension == ".cc" || extension == ".cxx";
}

bool is_python(const fs::path& path) { return path.extension() == ".py"; }

bool is_file(const fs::path& path) {
    std::error_code ignored;  // a long command is no name
    return fs::is_regular_file(path, ignored);
}

/// The file that the whole setting names, if there is one. It may be in quotes.
std::optional<fs::path> named_file(string typed) {
    const bool is_quoted =
        typed.size() > 2 && (typed[0] == '\'' || typed[0] == '"') && typed.back() == typed[0];
    if (is_quoted && !is_file(typed)) typed = typed.substr(1, typed.size() - 2);
    const fs::path path = with_home(typed);
    return is_file(path) ? std::optional(path) : std::nullopt;
}

/// A word that no shell looks up in PATH, and no compiler takes for an option.
string path_word(const fs::path& path) {
    const bool is_plain = path.is_absolute() || (path.has_parent_path() && path.string()[0] != '-');
    return shell_word((is_plain ? path : "." / path).string());
}

/// Line `number` of the file, from 1.
string line_of(const fs::path& path, std::size_t number) {
    std::ifstream file(path);
    string line;
    for (std::size_t i = 0; i < number; ++i) {
        if (!std::getline(file, line)) return "";
    }
    return line;
}

/// The messages are to be in ASCII, and it is the first of them that matter.
Run compile(const string& compiler, const fs::path& source, const fs::path& binary) {
    fs::create_directories(binary.parent_path());
    fs::remove(binary);
    return run("LC_ALL=C " + compiler + " -o " + path_word(binary) + " " + path_word(source) +
               " 2>&1");
}

/// A judge offers several standards, and the source may be written for any.
void prepare_cpp(Program& program, const fs::path& source, const fs::path& binary) {
    if (run(compiler_setting() + " --version").status != 0)
        throw std::runtime_error("cannot run the compiler '" + compiler_setting() + "'; set CXX");
    show_progress("compiling " + escaped(source.filename().string(), 60));
    program.cpp_source = source;
    program.command = "exec " + path_word(binary);
    for (const string standard : {"gnu++17", "gnu++20", "gnu++11"}) {
        program.language_command = compiler_setting() + " -O2 -DONLINE_JUDGE -std=" + standard;
        const Run compiled = compile(program.language_command + " -w", source, binary);
        if (compiled.status == 0) {
            program.compile_error.reset();
            return;
        }
        if (!program.compile_error) program.compile_error = compiled.out;
    }
}

void prepare_python(Program& program, const fs::path& source) {
    const auto works = [](const string& python) { return run(python + " -c pass").status == 0; };
    program.language_command = works("python3") ? "python3" : "python";
    if (!works(program.language_command))
        throw std::runtime_error("PROGRAM is a Python source, but there is no python3 to run it");
    // The interpreter's own path spares each test the start of a launcher, such as pyenv's.
    const Run own =
        run(program.language_command + " -c 'import sys; sys.stdout.write(sys.executable)'");
    const string python = is_file(own.out) ? path_word(own.out) : program.language_command;
    program.command = "exec " + python + " " + path_word(source);
    const string check = R"(import sys; sys.tracebacklimit = 0; )"
                         R"(compile(open(sys.argv[1], "rb").read(), sys.argv[1], "exec"))";
    const Run checked = run(python + " -c " + shell_word(check) + " " + path_word(source));
    if (checked.status != 0) program.compile_error = checked.err;
}

/// The number after the first "FILE:" in a line of a sanitizer's report, or 0.
std::size_t line_number_in(std::string_view line, const fs::path& source) {
    const string marked = '/' + string(line);
    for (const char before : {'/', ' '}) {
        const string name = before + source.filename().string() + ':';
        if (const std::size_t at = marked.find(name); at != string::npos)
            return std::strtoul(&marked[at + name.size()], nullptr, 10);
    }
    return 0;
}

struct Fault {
    std::size_t line = 0;
    string cause;
};

/// AddressSanitizer reports the crash itself, with the calls that led to it, innermost first. Only
/// without that does the last undefined behaviour count, since some of it is harmless.
Fault find_fault(std::string_view report, const fs::path& source) {
    constexpr std::string_view crash = "ERROR: AddressSanitizer: ", undefined = "runtime error: ";
    Fault fault;
    string cause;
    bool has_crashed = false;
    for (const std::string_view line : lines_of(report)) {
        const std::size_t number = line_number_in(line, source);
        if (has_crashed) {
            if (number > 0) return {number, cause};
        } else if (const std::size_t at = line.find(crash); at != string::npos) {
            has_crashed = true;
            const std::string_view rest = line.substr(at + crash.size());
            const std::string_view kind = rest.substr(0, rest.find_first_of(" :"));
            if (kind != "ABRT" || cause.empty()) cause = kind;
        } else if (const std::size_t failed = line.find("Assertion "); failed != string::npos) {
            cause = line.substr(failed);
        } else if (number > 0 && line.find(undefined) != string::npos) {
            fault = {number, string(line.substr(line.find(undefined) + undefined.size()))};
        }
    }
    return fault;
}

}  // namespace

Program prepare_program(const string& typed, const fs::path& binary) {
    Program program;
    program.typed = program.command = typed;
    const std::optional<fs::path> file = named_file(typed);
    if (!file) return program;
    // A name by itself is for the shell to look up, unless it is a source's or has a space.
    const bool is_path = file->has_parent_path() || split(typed).size() > 1;
    const bool runs_itself = is_path && access(file->c_str(), X_OK) == 0;
    const bool is_script = runs_itself && line_of(*file, 1).rfind("#!", 0) == 0;
    if (is_cpp(*file) && !is_script) {
        prepare_cpp(program, *file, binary);
    } else if (is_python(*file) && !is_script) {
        prepare_python(program, *file);
    } else if (is_path) {
        program.command = path_word(*file);
    }
    return program;
}

string start_hint(const Program& program) {
    const std::vector<std::string_view> words = split(program.typed);
    const string first_word(words.front());
    if (const auto file = named_file(program.typed); file && access(file->c_str(), X_OK) != 0)
        return "That file is no program, and no source that ends in .cpp or .py.";
    if (first_word.find('/') == string::npos && is_file(first_word))
        return "A program in this folder is named with ./ before it.";
    if ((is_cpp(program.typed) || is_python(program.typed)) && !is_file(words.back()))
        return "There is no such source file; a path counts from " +
               escaped(fs::current_path().string(), 200) + ".";
    return "";
}

string crash_site(const Program& program, const string& input, const fs::path& binary) {
    if (program.cpp_source.empty()) return "";
    show_progress("compiling with sanitizers");
    const string options = " -w -O0 -g -fsanitize=address,undefined -D_GLIBCXX_ASSERTIONS";
    const bool is_built =
        compile(program.language_command + options, program.cpp_source, binary).status == 0;
    show_progress("");
    if (!is_built) return "The compiler could not add sanitizers, which would show the line.\n";
    const Run checked =
        run("ASAN_OPTIONS=detect_leaks=0:handle_abort=1:handle_sigill=1:allow_addr2line=1 " +
                path_word(binary) + " > /dev/null",
            input, 20);
    const Fault fault = find_fault(checked.err, program.cpp_source);
    if (fault.line == 0) return "";
    string line = line_of(program.cpp_source, fault.line);
    line.erase(0, line.find_first_not_of(" \t"));
    line.erase(line.find_last_not_of(" \t\r") + 1);
    return "With sanitizers it stops at " + escaped(program.cpp_source.filename().string(), 100) +
           ":" + std::to_string(fault.line) + " (" + escaped(fault.cause, 200) + "):\n  " +
           escaped(line, 200) + "\n";
}

}  // namespace judge
