#include "judge/program.hpp"

#include <unistd.h>

#include "judge/display.hpp"
#include "judge/files.hpp"
#include "judge/input.hpp"
#include "judge/named_files.hpp"
#include "judge/settings.hpp"
#include "judge/text.hpp"

namespace judge {

namespace {

namespace fs = std::filesystem;
using std::string;

bool is_executable(const fs::path& path) { return access(path.c_str(), X_OK) == 0; }

/// The file or folder that the whole setting names, if there is one. It may be in quotes.
std::optional<fs::path> named_path(string typed) {
    const auto exists = [](const fs::path& path) { return is_file(path) || is_folder(path); };
    const bool is_quoted =
        typed.size() > 2 && (typed[0] == '\'' || typed[0] == '"') && typed.back() == typed[0];
    if (is_quoted && !exists(typed)) typed = typed.substr(1, typed.size() - 2);
    const fs::path path = with_home(typed);
    return exists(path) ? std::optional(path) : std::nullopt;
}

/// Its words as the shell expands them, or none if it has more than words.
std::vector<fs::path> expanded_words(const string& typed) {
    if (typed.find_first_of(";&|<>$`\n") != string::npos) return {};
    const Run listed = run("printf '%s\\n' " + typed);
    const std::vector<std::string_view> lines = lines_of(listed.out);
    return {lines.begin(), lines.end()};
}

/// Whether the shell would run it as the first word of a command, and that is what it is for.
bool runs_itself(const fs::path& path, bool is_path) {
    if (is_folder(path))
        return !is_path && run("command -v " + shell_word(path.string())).status == 0;
    if (!is_path || !is_executable(path)) return false;
    // On a Windows drive, every file is executable.
    const bool is_source =
        language_of(path) != nullptr || is_foreign_source(path) || is_header(path);
    return !is_source || starts_with(read_file(path), "#!");
}

/// A name by itself is for the shell to look up, unless it has a space.
bool is_path(const fs::path& path) {
    return path.has_parent_path() || contains(path.string(), " ");
}

/// The sources and folders that the setting names, or none if it is a program or a command.
std::vector<fs::path> named_sources(const string& typed) {
    const std::optional<fs::path> whole = named_path(typed);
    const std::vector<fs::path> paths = whole ? std::vector{*whole} : expanded_words(typed);
    if (paths.empty() || runs_itself(paths[0], is_path(paths[0]))) return {};
    const auto is_source = [](const fs::path& path) {
        return is_folder(path) || (is_file(path) && (language_of(path) != nullptr ||
                                                     is_header(path) || is_foreign_source(path)));
    };
    return std::all_of(paths.begin(), paths.end(), is_source) ? paths : std::vector<fs::path>();
}

string name_of(const fs::path& path) {
    const fs::path plain = fs::absolute(path).lexically_normal();
    return (plain.has_filename() ? plain : plain.parent_path()).filename().string();
}

string without_folders(const string& command) {
    string label;
    for (const std::string_view word : split(command))
        label.append(label.empty() ? "" : " ").append(word.substr(word.rfind('/') + 1));
    return label;
}

/// How far above its folder a program may reach by these paths.
std::size_t levels_up(const string& paths) {
    std::size_t most = 0;
    for (string up = ".."; contains(paths, up); up += "/..") ++most;
    return most;
}

void give_folder(Program& program) {
    std::vector<string> names = program.files.inputs;
    names.push_back(program.files.output);
    string paths = program.project ? "../" : program.command;
    for (const string& name : names) paths += " " + name;
    program.folder = std::make_shared<RunFolder>(levels_up(paths), names);
}

}  // namespace

Program prepare_program(const string& typed, const fs::path& binary, const NamedFiles& files) {
    Program program{typed, typed, without_folders(typed), std::nullopt, {}, nullptr, files};
    if (const std::vector<fs::path> named = named_sources(typed); !named.empty()) {
        program.project = find_project(named);
        program.label = name_of(named.size() == 1 ? named[0] : program.project->sources[0].path);
        program.build = build_project(*program.project, binary);
        program.command = program.build.command;
        if (!files.is_input_named) program.files.inputs = input_names_in(*program.project);
    } else if (const std::optional<fs::path> file = named_path(typed); file && is_path(*file)) {
        program.label = name_of(*file);
        program.command = "exec " + path_word(*file);
    }
    if (program.project || !files.inputs.empty() || !files.output.empty()) give_folder(program);
    return program;
}

Run run_program(const Program& program, const string& input, double most_seconds,
                std::size_t most_output) {
    const fs::path folder = program.folder ? program.folder->path() : fs::path();
    Run ran;
    do {
        if (program.folder) program.folder->clear();
        for (const string& name : program.files.inputs) write_file(folder / name, input);
        ran = run(program.command, input, most_seconds, most_output, folder);
    } while (ran.was_suspended);
    if (program.files.output.empty()) return ran;

    const fs::path file = folder / program.files.output;
    if (is_file(file) && fs::file_size(file) > most_output) {
        fs::resize_file(file, most_output);
        ran.end = Run::End::flooded;
    }
    ran.error_bytes += ran.out.size();
    ran.out = read_file(file);
    return ran;
}

string start_hint(const Program& program) {
    const std::vector<std::string_view> words = split(program.typed);
    const string first_word(words.front());
    if (const auto file = named_path(program.typed); file && !is_executable(*file))
        return "That file is not executable.\n" + foreign_source_advice();
    if (!contains(first_word, "/") && is_file(first_word))
        return "A program in this folder is named with ./ before it.";
    const bool names_sources =
        language_of(words.front()) != nullptr || language_of(program.typed) != nullptr;
    if (names_sources && std::any_of(words.begin(), words.end(), [](const fs::path& word) {
            return language_of(word) != nullptr && !is_file(word);
        }))
        return "There is no such source file; a path counts from " +
               escaped(fs::current_path().string(), 200) + ".";
    return "";
}

string lone_source_hint(const Program& program, const string& errors) {
    const std::optional<fs::path> file = named_path(program.typed);
    if (!file || !is_file(*file)) return "";
    for (const std::string_view sign : {"undefined reference", "ndefined symbol", "No such file",
                                        "file not found", "undefined: ", "cannot find symbol"}) {
        if (!contains(errors, sign)) continue;
        const fs::path folder = folder_around(*file);
        if (folder.empty()) return "";
        return "If the program has other files, pass its folder: PROGRAM=" +
               escaped(shell_word(folder.string()), 300) + "\n";
    }
    return "";
}

}  // namespace judge
