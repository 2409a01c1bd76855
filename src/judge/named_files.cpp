#include "judge/named_files.hpp"

#include <set>

#include "judge/files.hpp"
#include "judge/text.hpp"

namespace judge {

namespace {

using std::string;

/// A name by itself, or in the folder above, where CLion's users keep their input.
bool is_plain_name(std::string_view name) {
    constexpr std::size_t longest = 40;
    if (starts_with(name, "./") || starts_with(name, "../")) name.remove_prefix(name.find('/') + 1);
    const auto is_plain = [](char c) {
        return is_letter(c) || is_digit(c) || c == '_' || c == '-' || c == '.';
    };
    return !name.empty() && name.size() <= longest && name[0] != '.' &&
           std::all_of(name.begin(), name.end(), is_plain);
}

bool is_like_answer(const string& name) {
    const string small = in_small_letters(name);
    return contains(small, "out") || contains(small, "res") || contains(small, "ans");
}

bool is_like_input(const string& name) {
    const string extension = in_small_letters(std::filesystem::path(name).extension().string());
    return is_plain_name(name) &&
           (is_listed(extension, ".in .inp") || is_listed(name, "input in") ||
            (is_listed(extension, ".txt .dat") && !is_like_answer(name) && !contains(name, "log")));
}

/// The file with the answer, or an empty name for standard output.
string find_output(const Program& program, const Run& ran,
                   const std::function<Likeness(const string&)>& likeness) {
    string best;
    Likeness best_likeness = likeness(ran.out);
    for (const string& name : program.folder->new_files()) {
        const std::vector<string>& inputs = program.files.inputs;
        if (std::find(inputs.begin(), inputs.end(), name) != inputs.end()) continue;
        const Likeness own = likeness(read_file(program.folder->path() / name));
        // If the answer is wrong wherever it is, only the name can tell.
        const bool wins_by_name =
            best.empty() && best_likeness == Likeness::unlike && is_like_answer(name);
        if (own <= best_likeness && !wins_by_name) continue;
        best = name;
        best_likeness = own;
    }
    return best;
}

}  // namespace

std::vector<string> input_names_in(const Project& project) {
    constexpr std::size_t most = 12;
    std::set<string> strings;
    for (const std::vector<Source>* sources : {&project.sources, &project.parts}) {
        for (const Source& source : *sources)
            strings.insert(source.strings.begin(), source.strings.end());
    }
    // The name may be put together, as in freopen(TASK ".in", "r", stdin).
    const bool has_ending = std::any_of(strings.begin(), strings.end(), [](const string& text) {
        return ends_with(text, ".in") && !is_plain_name(text);
    });
    std::vector<string> names;
    for (const string& text : strings) {
        if (is_like_input(text)) names.push_back(text);
    }
    for (const string& text : strings) {
        if (has_ending && text.size() > 1 && is_plain_name(text) && !contains(text, "."))
            names.push_back(text + ".in");
    }
    names.resize(std::min(names.size(), most));
    return names;
}

void learn_files(Program& program, const string& input, double seconds,
                 const std::function<Likeness(const string&)>& likeness) {
    constexpr std::size_t most_output = 1 << 20;
    if (!program.folder) return;
    NamedFiles& files = program.files;
    const Run first = run_program(program, input, seconds, most_output);
    const auto outcome = [&](const Run& ran) { return std::tuple(ran.end, ran.status, ran.out); };
    auto wanted = outcome(first);
    if (files.output.empty()) {
        files.output = find_output(program, first, likeness);
        if (!files.output.empty())
            std::get<string>(wanted) = read_file(program.folder->path() / files.output);
    }
    if (files.is_input_named || files.inputs.empty()) return;

    // It reads the file without which it does something else.
    const std::vector<string> all = files.inputs;
    for (std::size_t i = 0; i <= all.size(); ++i) {
        files.inputs = i == 0 ? std::vector<string>() : std::vector{all[i - 1]};
        const double patience = std::min(seconds, 1 + 5 * first.seconds);
        if (outcome(run_program(program, input, patience, most_output)) == wanted) return;
    }
    files.inputs = all;
}

}  // namespace judge
