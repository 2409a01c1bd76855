#include "judge/builder/build_advice.hpp"

#include "judge/builder/stand_ins.hpp"
#include "judge/support/display.hpp"
#include "judge/support/text.hpp"

namespace judge {

namespace {

std::string shown_path(const fs::path& path) { return printable(shell_word(path.string())); }

bool lacks_something(const std::string& errors) {
    const auto signs = {"undefined reference", "ndefined symbol", "No such file",
                        "file not found",      "undefined: ",     "cannot find symbol",
                        "does not exist"};
    return std::any_of(signs.begin(), signs.end(),
                       [&](const char* sign) { return contains(errors, sign); });
}

std::string folder_advice(const Solution& solution, const fs::path& spare) {
    const fs::path& source = solution.project->main_source().path;
    if (!solution.project->folder.empty() || !lacks_something(*solution.build.errors)) return "";
    const fs::path folder = folder_around(source);
    if (folder.empty()) return "";
    const Project whole = find_projects({folder, source}).front();
    if (build_project(whole, spare).errors) return "";
    const bool is_only_main = find_projects({folder}).size() == 1;
    return "It compiles with the files beside it, so pass its folder: PROGRAM=" +
           (is_only_main ? shown_path(folder) : program_setting_for(whole)) + "\n";
}

/// A build system's file may lie beside the main, or in one of the two folders above.
std::string build_system_advice(const Project& project) {
    const bool is_rust = project.language().name == "Rust";
    const std::string file = is_rust ? "Cargo.toml" : "CMakeLists.txt";
    const fs::path folder = project.main_source().path.parent_path();
    if (!is_file(folder / file) && !is_file(folder / ".." / file) &&
        !is_file(folder / "../.." / file))
        return "";
    return "The judge does not read " + file +
           ". If the project needs it, build it yourself, and pass the program's path.\n";
}

}  // namespace

std::string build_advice(const Solution& solution, const fs::path& spare) {
    if (std::string advice = folder_advice(solution, spare); !advice.empty()) return advice;
    std::string advice;
    if (const std::optional<std::string> header = missing_header(*solution.build.errors)) {
        advice = printable(*header) +
                 " is neither among the solution's files nor one of this compiler's headers.\n";
    } else {
        for (const std::string& stand_in : solution.build.stand_ins) {
            if (is_on_linux(stand_in)) continue;
            advice += "The judge has only a small stand-in for " + printable(stand_in) +
                      ", which may lack what the source uses.\n";
        }
    }
    return advice + build_system_advice(*solution.project);
}

std::string program_setting_for(const Project& project) {
    if (project.folder.empty()) return shown_path(project.main_source().path);
    const std::string both =
        shown_path(project.folder) + " " + shown_path(project.main_source().path);
    return both.find_first_of("\"$`\\!") == std::string::npos ? '"' + both + '"' : shell_word(both);
}

}  // namespace judge
