// bench BUILD [--quick] [--baseline=DIR] [NAME]: prints the tables of README.md. NAME keeps only
// the workloads whose names contain it; --quick leaves out pipes, submissions, vector widths and
// the larger inputs; --baseline races the tools of another build too.
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <csignal>
#include <cstdio>
#include <stdexcept>
#include <utility>

#include "race.hpp"
#include "workloads.hpp"

namespace bench {

namespace {

using std::string;
using Names = std::vector<string>;

constexpr int rounds = 41;
constexpr int large_rounds = 11;
constexpr int tiny_rounds = 1001;
constexpr std::size_t large_scale = 10;

struct Settings {
    string build, only, baseline;
    bool quick = false;
};

/// Who takes part in the workloads of one kind.
struct Contest {
    Kind kind;
    string label;
    Names tools, options, peers;
    string submission_suffix;  // after the tool's name, if the submissions take part
    bool has_submissions;
};

const std::vector<Contest>& contests() {
    const Names finders{"kmp-find", "bm-find", "z-find"};
    // clang-format off
    static const std::vector<Contest> all{
        {Kind::search,    "",            finders,          {},                            {"textbook", "memmem", "std-bm", "hyperscan"}, "", true},
        {Kind::any_case,  " `-i`",       finders,          {"-i"},                        {},                        "",      false},
        {Kind::tokens,    ", tokens",    finders,          {},                            {"textbook"},              ".mai-", true},
        {Kind::shift,     "",            {"cyclic-shift"}, {},                            {"textbook"},              "",      true},
        {Kind::set,       "",            {"aho-find"},     {"--format=leti"},             {"textbook", "hyperscan"}, ".leti", true},
        {Kind::token_set, ", tokens",    {"aho-find"},     {},                            {},                        "",      false},
        {Kind::jokers,    ", jokers",    {"aho-find"},     {"--format=leti-joker", "-c"}, {},                        "",      false}};
    // clang-format on
    return all;
}

const Contest& contest_of(Kind kind) { return contests().at(static_cast<std::size_t>(kind)); }
const Names everyday_peers{"memmem", "hyperscan"};
const string baseline_prefix = "old ";

Names tools_for(const Settings& settings, Kind kind) {
    Names tools = contest_of(kind).tools;
    for (const string& tool : contest_of(kind).tools) {
        if (!settings.baseline.empty()) tools.push_back(baseline_prefix + tool);
    }
    return tools;
}

bool is_baseline(const string& name) { return name.rfind(baseline_prefix, 0) == 0; }

const Names& peers_for(Kind kind) { return contest_of(kind).peers; }

/// The input of a workload, and for z-find the same in the other order, if that differs.
struct Inputs {
    string usual, text_first, peer_mode;
    Names options;

    Inputs(const Workload& workload, std::size_t scale)
        : options(contest_of(workload.kind).options) {
        const Data data = workload.make(scale);
        const Kind kind = workload.kind;
        if (workload.group == Group::counted) options.emplace_back("-c");
        string patterns = kind == Kind::set ? std::to_string(data.patterns.size()) + '\n' : "";
        for (const string& pattern : data.patterns) patterns += pattern + '\n';
        if (kind == Kind::tokens || kind == Kind::token_set) {
            usual = patterns + (kind == Kind::tokens ? "" : "\n") + data.text + '\n';
            options.push_back("--format=mai-" + workload.alphabet);
            peer_mode = workload.alphabet;
        } else if (kind == Kind::search || kind == Kind::any_case) {
            usual = patterns + data.text + '\n';
            text_first = data.text + '\n' + patterns;
            peer_mode = (patterns[0] & 0x80) != 0 ? "utf8" : "bytes";
        } else {
            usual = data.text + '\n' + patterns + (kind == Kind::jokers ? "?\n" : "");
            peer_mode = kind == Kind::set ? "set" : kind == Kind::jokers ? "jokers" : "shift";
        }
    }

    const string* for_program(const string& name) const {
        return name == "z-find" && !text_first.empty() ? &text_first : &usual;
    }
};

Entrant tool_entrant(const Settings& settings, const string& tool, const Inputs& inputs) {
    const string file = tool.substr(is_baseline(tool) ? baseline_prefix.size() : 0);
    const string& folder = is_baseline(tool) ? settings.baseline : settings.build;
    Entrant entrant{tool, {folder + "/" + file}, inputs.for_program(file)};
    entrant.command.insert(entrant.command.end(), inputs.options.begin(), inputs.options.end());
    return entrant;
}

/// The tools first, and then the floor.
std::vector<Entrant> main_entrants(const Settings& settings, Kind kind, const Inputs& inputs) {
    std::vector<Entrant> entrants;
    for (const string& tool : tools_for(settings, kind))
        entrants.push_back(tool_entrant(settings, tool, inputs));
    entrants.push_back({"floor", {settings.build + "/bench/floor"}, inputs.for_program("floor")});
    entrants.back().is_floor = true;
    return entrants;
}

void add_variants(const Settings& settings, const Contest& contest, const Inputs& inputs,
                  std::vector<Entrant>& entrants) {
    for (const Entrant& original : std::vector<Entrant>(entrants)) {
        const auto variant = [&](const string& label) -> Entrant& {
            entrants.push_back(original);
            entrants.back().name += " " + label;
            return entrants.back();
        };
        variant("pipe").piped = true;
        if (original.is_floor || is_baseline(original.name)) continue;
        for (const string width : {"avx2", "baseline", "plain"}) {
            variant(width).environment = "NEEDLEWORK_VECTOR=" + width;
        }
        if (!contest.has_submissions) continue;
        const string name = original.name + contest.submission_suffix +
                            (contest.kind == Kind::tokens ? inputs.peer_mode : "");
        Entrant& submission = variant("submission");
        submission.command = {settings.build + "/bench/" + name + ".submitted"};
        submission.counts_bytes = inputs.peer_mode == "utf8";
    }
}

/// Milliseconds by "NAME" or "NAME VARIANT", and megabytes by "NAME memory".
using Figures = std::map<string, double>;

void add_peers(const Settings& settings, const Workload& workload, const Names& peers,
               const Inputs& inputs, std::vector<Entrant>& entrants) {
    for (const string& peer : peers) {
        const string program = settings.build + "/bench/" + peer;
        if (access(program.c_str(), X_OK) != 0) continue;
        entrants.push_back({peer, {program, inputs.peer_mode}, inputs.for_program(peer)});
        entrants.back().is_peer = true;
        if (workload.group == Group::counted) entrants.back().command.emplace_back("-c");
    }
}

Figures measure_everyday(const Settings& settings, const Workload& workload) {
    const Inputs inputs(workload, large_scale);
    std::vector<Entrant> entrants = main_entrants(settings, workload.kind, inputs);
    add_peers(settings, workload,
              workload.kind == Kind::search ? everyday_peers : Names{"hyperscan"}, inputs,
              entrants);
    return race(entrants, settings.build + "/bench/input",
                inputs.usual.size() < 100 ? tiny_rounds : rounds);
}

Figures measure(const Settings& settings, const Workload& workload) {
    const string programs = settings.build + "/bench/";
    const Inputs inputs(workload, 1);
    std::vector<Entrant> entrants = main_entrants(settings, workload.kind, inputs);
    if (!settings.quick) add_variants(settings, contest_of(workload.kind), inputs, entrants);
    add_peers(settings, workload, peers_for(workload.kind), inputs, entrants);
    Figures figures = race(entrants, programs + "input", rounds);
    for (const string& tool : tools_for(settings, workload.kind)) {
        figures[tool + " memory"] =
            peak_megabytes(programs + "peak", tool_entrant(settings, tool, inputs));
    }
    if (settings.quick) return figures;
    const Inputs large(workload, large_scale);
    for (const auto& [name, time] :
         race(main_entrants(settings, workload.kind, large), programs + "input", large_rounds)) {
        figures[name + " 10x"] = time;
    }
    return figures;
}

void print_header(const Names& columns) {
    string rule = "|---";
    for (const string& column : columns) std::printf("| %s ", column.c_str());
    for (std::size_t i = 1; i < columns.size(); ++i) rule += "|--:";
    std::printf("|\n%s|\n", rule.c_str());
}

void print_name(const Workload& workload, const Figures& figures) {
    std::printf("| %s%s | %.2f ", workload.name.c_str(),
                workload.group == Group::hostile ? " †" : "", figures.at("floor"));
}

void print_peers(const Names& peers, const Figures& figures) {
    for (const string& peer : peers) {
        const auto time = figures.find(peer);
        if (time == figures.end()) {
            std::printf("| - ");
        } else {
            const double ratio = time->second / figures.at("floor");
            std::printf("| %s%.*f ", time->second == cut_off_ms ? ">" : "", ratio < 10 ? 2 : 0,
                        ratio);
        }
    }
}

/// The tools of a build share a cell.
void print_everyday_row(const Settings& settings, const Workload& workload,
                        const Figures& figures) {
    print_name(workload, figures);
    const Names tools = tools_for(settings, workload.kind);
    for (std::size_t i = 0; i < tools.size(); ++i) {
        std::printf("%s %.2f ", i % contest_of(workload.kind).tools.size() == 0 ? "|" : "/",
                    figures.at(tools[i]) / figures.at("floor"));
    }
    print_peers(everyday_peers, figures);
    std::printf("|\n");
}

void print_row(const Settings& settings, const Workload& workload, const Figures& figures) {
    print_name(workload, figures);
    for (const string& tool : tools_for(settings, workload.kind))
        std::printf("| %.2f ", figures.at(tool) / figures.at("floor"));
    print_peers(peers_for(workload.kind), figures);
    const char* separator = "| ";
    for (const string& tool : tools_for(settings, workload.kind)) {
        std::printf("%s%.1f", std::exchange(separator, " / "), figures.at(tool + " memory"));
    }
    std::printf(" |\n");
}

/// For each tool and variant, the geometric mean and the worst of its ratios to the floor.
/// Growth is instead the time on the large input over the time on the usual one, and a submission
/// is set against the textbook entrant.
void print_summary(const Settings& settings, const std::map<Kind, std::vector<Figures>>& results) {
    const Names variants =
        settings.quick ? Names{""} : Names{"",      " pipe",     " 10x",  " growth", " submission",
                                           " avx2", " baseline", " plain"};
    Names columns{"Mean (worst)"};
    for (const string& variant : variants)
        columns.push_back(variant.empty() ? "file" : variant.substr(1));
    print_header(columns);
    for (const auto& [kind, all] : results) {
        for (const string& tool : tools_for(settings, kind)) {
            std::printf("| %s%s ", tool.c_str(), contest_of(kind).label.c_str());
            for (const string& variant : variants) {
                if (all[0].count(tool + variant) == 0 && variant != " growth") {
                    std::printf("| - ");
                    continue;
                }
                double logs = 0;
                double worst = 0;
                for (const Figures& figures : all) {
                    const string floor = variant == " submission"                ? "textbook"
                                         : figures.count("floor" + variant) != 0 ? "floor" + variant
                                                                                 : "floor";
                    const double ratio = variant == " growth"
                                             ? figures.at(tool + " 10x") / figures.at(tool)
                                             : figures.at(tool + variant) / figures.at(floor);
                    logs += std::log(ratio);
                    worst = std::max(worst, ratio);
                }
                std::printf("| %.2f (%.2f) ", std::exp(logs / static_cast<double>(all.size())),
                            worst);
            }
            std::printf("|\n");
        }
    }
}

/// Prints a table with a row for each chosen workload. Returns whether all could be made.
template <class IsChosen, class PrintRow>
bool print_table(const Settings& settings, const Names& columns, IsChosen is_chosen, PrintRow row) {
    bool complete = true;
    bool has_rows = false;
    for (const Workload& workload : workloads()) {
        if (!is_chosen(workload) || workload.name.find(settings.only) == string::npos) continue;
        if (!std::exchange(has_rows, true)) print_header(columns);
        try {
            row(workload);
        } catch (const std::runtime_error& missing) {
            std::fprintf(stderr, "skipped \"%s\": %s\n", workload.name.c_str(), missing.what());
            complete = false;
        }
        std::fflush(stdout);
    }
    if (has_rows) std::printf("\n");
    return complete;
}

bool is_everyday(const Workload& workload) { return workload.group >= Group::everyday; }

/// Returns whether every workload could be made.
bool run_all(const Settings& settings) {
    Names columns{"Workload", "floor, ms", "needlework"};
    if (!settings.baseline.empty()) columns.push_back(baseline_prefix + "needlework");
    columns.insert(columns.end(), everyday_peers.begin(), everyday_peers.end());
    bool complete = print_table(settings, columns, is_everyday, [&](const Workload& workload) {
        print_everyday_row(settings, workload, measure_everyday(settings, workload));
    });

    std::map<Kind, std::vector<Figures>> results;
    for (const Contest& contest : contests()) {
        const Kind kind = contest.kind;
        columns = {"Workload", "floor, ms"};
        for (const Names& names : {tools_for(settings, kind), peers_for(kind), Names{"peak MB"}}) {
            columns.insert(columns.end(), names.begin(), names.end());
        }
        const auto is_chosen = [&](const Workload& workload) {
            return workload.kind == kind && !is_everyday(workload);
        };
        complete &= print_table(settings, columns, is_chosen, [&](const Workload& workload) {
            const Figures figures = measure(settings, workload);
            print_row(settings, workload, figures);
            if (workload.group == Group::usual) results[kind].push_back(figures);
        });
    }
    if (!results.empty()) print_summary(settings, results);
    return complete;
}

}  // namespace

}  // namespace bench

int main(int argc, char** argv) {
    if (argc < 2) return 2;
    std::signal(SIGPIPE, SIG_IGN);
    try {
        bench::Settings settings{argv[1], "", ""};
        for (const std::string& argument : std::vector<std::string>(argv + 2, argv + argc)) {
            if (argument == "--quick") {
                settings.quick = true;
            } else if (argument.rfind("--baseline=", 0) == 0) {
                settings.baseline = argument.substr(argument.find('=') + 1);
            } else {
                settings.only = argument;
            }
        }
        return bench::run_all(settings) ? 0 : 1;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "bench: %s\n", error.what());
        return 2;
    }
}
