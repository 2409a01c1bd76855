#include "measure.hpp"

#include <unistd.h>

namespace bench {

using std::string;

const std::vector<Contest>& contests() {
    const Names finders{"kmp-find", "bm-find", "z-find"};
    // clang-format off
    static const std::vector<Contest> all{
        {Kind::search,    "",            finders,          {},                            {"textbook", "memmem", "std-bm", "hyperscan"}, ".leti", true},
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

Names tools_for(const Settings& settings, Kind kind) {
    Names tools = contest_of(kind).tools;
    for (const string& tool : contest_of(kind).tools) {
        if (!settings.baseline.empty()) tools.push_back(baseline_prefix + tool);
    }
    return tools;
}

namespace {

constexpr int rounds = 41;
constexpr int large_rounds = 11;
constexpr int tiny_rounds = 1001;
constexpr std::size_t large_scale = 10;

bool is_baseline(const string& name) { return name.rfind(baseline_prefix, 0) == 0; }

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

void add_variants(std::vector<Entrant>& entrants) {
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
    }
}

void add_peers(const Settings& settings, const Workload& workload, const Names& peers,
               const Inputs& inputs, std::vector<Entrant>& entrants) {
    for (const string& peer : peers) {
        const string program = settings.build + "/bench/" + peer;
        if (settings.only_tools || access(program.c_str(), X_OK) != 0) continue;
        entrants.push_back({peer, {program, inputs.peer_mode}, inputs.for_program(peer)});
        entrants.back().is_peer = true;
        if (workload.group == Group::counted) entrants.back().command.emplace_back("-c");
    }
}

void add_memory(const Settings& settings, const Workload& workload, const Inputs& inputs,
                Figures& figures) {
    for (const string& tool : tools_for(settings, workload.kind)) {
        figures[tool + " memory"] =
            peak_megabytes(settings.build + "/bench/peak", tool_entrant(settings, tool, inputs));
    }
}

}  // namespace

Figures measure_large(const Settings& settings, const Workload& workload) {
    const Inputs inputs(workload, large_scale);
    std::vector<Entrant> entrants = main_entrants(settings, workload.kind, inputs);
    add_peers(settings, workload, peers_for(workload.kind), inputs, entrants);
    Figures figures = race(entrants, settings.build + "/bench/input", large_rounds);
    add_memory(settings, workload, inputs, figures);
    return figures;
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
    if (!settings.quick) add_variants(entrants);
    add_peers(settings, workload, peers_for(workload.kind), inputs, entrants);
    Figures figures = race(entrants, programs + "input", rounds);
    add_memory(settings, workload, inputs, figures);
    if (settings.quick) return figures;
    const Inputs large(workload, large_scale);
    for (const auto& [name, time] :
         race(main_entrants(settings, workload.kind, large), programs + "input", large_rounds)) {
        figures[name + " 10x"] = time;
    }
    return figures;
}

Figures measure_submissions(const Settings& settings, const Workload& workload) {
    const Contest& contest = contest_of(workload.kind);
    const Inputs inputs(workload, 1);
    const bool has_tokens = workload.kind == Kind::tokens;
    std::vector<Entrant> entrants;
    add_peers(settings, workload, {"textbook"}, inputs, entrants);
    for (const string& tool : contest.tools) {
        const string name = tool + contest.submission_suffix + (has_tokens ? inputs.peer_mode : "");
        const string program = settings.build + "/bench/" + name + ".submitted";
        entrants.push_back({tool, {program}, &inputs.usual});
        entrants.back().counts_bytes = inputs.peer_mode == "utf8";
    }
    return race(entrants, settings.build + "/bench/input", rounds);
}

}  // namespace bench
