#include "judge/build.hpp"

#include "judge/display.hpp"
#include "judge/files.hpp"
#include "judge/input.hpp"
#include "judge/process.hpp"
#include "judge/settings.hpp"
#include "judge/text.hpp"

namespace judge {

namespace {

namespace fs = std::filesystem;
using std::string;

/// A shell command, as make's CXX is.
string compiler_of(const Language& language) {
    const string name(language.setting);
    std::vector<string> tried;
    for (const std::string_view command : split(language.compilers)) tried.emplace_back(command);
    if (!name.empty() && !setting(name).empty()) tried = {setting(name)};
    for (const string& command : tried) {
        if (run(command + " " + string(language.version_option)).status == 0) return command;
    }
    throw std::runtime_error("cannot run the compiler '" + tried[0] + "', which " +
                             string(language.name) + " needs; " +
                             (name.empty() ? "install it" : "set " + name));
}

/// The interpreter's own path spares each test the start of a launcher, such as pyenv's.
string own_path_of(const string& python) {
    const Run own = run(python + " -c 'import sys; sys.stdout.write(sys.executable)'");
    return is_file(own.out) ? path_word(own.out) : python;
}

/// A C source in a C++ project is compiled by itself, into this.
std::optional<fs::path> object_of(const Project& project, const Source& source,
                                  const fs::path& binary) {
    if (source.language == &project.language()) return std::nullopt;
    return binary.string() + "." + std::to_string(&source - project.sources.data()) + ".o";
}

/// Students write a string.h of their own, which the standard headers must not be given.
bool hides_system_header(const fs::path& folder) {
    const std::vector<std::string_view> names = split(
        "string strings math time memory limits error errno assert ctype stdio stdlib locale "
        "signal features");
    return std::any_of(names.begin(), names.end(), [&](std::string_view name) {
        return is_file(folder / (string(name) + ".h"));
    });
}

/// Fills in a command of the table of languages.
string filled(std::string_view form, const Project& project, const fs::path& binary) {
    const auto value = [&](std::string_view name) {
        string words;
        if (name == "out") return path_word(binary);
        if (name == "class") return shell_word(project.sources.front().main_class());
        if (name == "python") return own_path_of(compiler_of(project.language()));
        if (name == "includes") {
            for (const fs::path& folder : project.include_folders)
                words += (hides_system_header(folder) ? " -iquote " : " -I ") + path_word(folder);
            return words;
        }
        for (const Source& source : project.sources)
            words += " " + path_word(object_of(project, source, binary).value_or(source.path));
        return words;
    };
    string command;
    for (std::size_t open = 0; (open = form.find('{')) != string::npos;) {
        const std::size_t close = form.find('}');
        command.append(form, 0, open) += value(form.substr(open + 1, close - open - 1));
        form.remove_prefix(close + 1);
    }
    return command.append(form);
}

/// The messages are to be in ASCII, and it is the first of them that matter.
Run compile(const Project& project, const string& compiler, const fs::path& binary) {
    fs::create_directories(binary.parent_path());
    fs::remove_all(binary);
    string command;
    for (const Source& source : project.sources) {
        const std::optional<fs::path> object = object_of(project, source, binary);
        if (!object) continue;
        command += compiler_of(*source.language) + " " + string(source.language->options) +
                   filled(" -w {includes} -c -o ", project, binary) + path_word(*object) + " " +
                   path_word(source.path) + " && ";
    }
    command += compiler + " " + filled(project.language().build, project, binary);
    // Go finds the other packages of a module from the folder in which it runs.
    const bool needs_folder = project.language().takes == Language::Takes::main_folder;
    return run("export LC_ALL=C; exec 2>&1; " + command, "", 600, string::npos,
               needs_folder ? project.sources.front().path.parent_path() : fs::path());
}

/// The fewer, the further a compiler has got. Only linking is left if there are none.
std::size_t error_count(const string& messages) {
    const bool lacks_dialect = contains(messages, "unrecognized command") ||
                               contains(messages, "invalid value") ||
                               contains(messages, "argument for `--edition`");
    if (lacks_dialect) return string::npos;
    const std::vector<std::string_view> lines = lines_of(messages);
    return static_cast<std::size_t>(
        std::count_if(lines.begin(), lines.end(), [](std::string_view line) {
            return (contains(line, "error:") || starts_with(line, "error[")) &&
                   !contains(line, "ld returned") && !contains(line, "linker command");
        }));
}

/// The compiler was given absolute paths, which would crowd out its words.
string with_short_paths(string messages, const Project& project) {
    const string folder = (fs::absolute(project.sources.front().path).parent_path() / "").string();
    for (std::size_t at = 0; folder.size() > 1 && (at = messages.find(folder, at)) != string::npos;)
        messages.erase(at, folder.size());
    return messages;
}

}  // namespace

Build build_project(const Project& project, const fs::path& binary) {
    const Language& language = project.language();
    const string compiler = compiler_of(language);
    show_progress("compiling " + escaped(project.sources.front().path.filename().string(), 60));
    Build build{"", compiler + " " + string(language.version_option), "", std::nullopt};
    for (const std::string_view dialect : language.dialects) {
        build.compiler = compiler;
        for (const std::string_view part : {language.options, dialect})
            build.compiler += part.empty() ? "" : " " + string(part);
        const Run compiled = compile(project, build.compiler, binary);
        if (compiled.status == 0) {
            build.errors.reset();
            build.command = "exec " + filled(language.run, project, binary);
            break;
        }
        if (!build.errors || error_count(compiled.out) < error_count(*build.errors))
            build.errors = with_short_paths(compiled.out, project);
    }
    return build;
}

bool rebuild(const Project& project, const Build& build, const string& options,
             const fs::path& binary) {
    return compile(project, build.compiler + " " + options, binary).status == 0;
}

}  // namespace judge
