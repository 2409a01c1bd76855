#include "race.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <csignal>
#include <numeric>
#include <random>
#include <stdexcept>

namespace bench {

namespace {

void require(bool ok, const std::string& complaint) {
    if (!ok) throw std::logic_error(complaint);
}

class File {
public:
    explicit File(int number) : number_(number) { require(number >= 0, "cannot open a file"); }
    File() : File(memfd_create("output", MFD_CLOEXEC)) {}
    ~File() { close(number_); }
    File(const File&) = delete;
    File& operator=(const File&) = delete;

    int number() const { return number_; }

    void write_all(std::string_view bytes) const {
        while (!bytes.empty()) {
            const ssize_t written = write(number_, bytes.data(), bytes.size());
            if (written <= 0) return;
            bytes.remove_prefix(static_cast<std::size_t>(written));
        }
    }

    std::string contents() const {
        std::string bytes(static_cast<std::size_t>(lseek(number_, 0, SEEK_END)), '\0');
        require(pread(number_, bytes.data(), bytes.size(), 0) >= 0, "cannot read an answer");
        return bytes;
    }

private:
    int number_;
};

volatile pid_t running = 0;

/// One run, in milliseconds. `stored` holds the input, unless it is piped.
double run(const Entrant& entrant, int stored, const File& output, const File& errors) {
    std::array<int, 2> ends{stored, -1};
    require(entrant.piped ? pipe2(ends.data(), O_CLOEXEC) == 0 : lseek(stored, 0, SEEK_SET) == 0,
            "cannot set up the input");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[0], 0);
    posix_spawn_file_actions_adddup2(&actions, output.number(), 1);
    posix_spawn_file_actions_adddup2(&actions, errors.number(), 2);
    std::vector<char*> arguments;
    for (const std::string& word : entrant.command)
        arguments.push_back(const_cast<char*>(word.c_str()));
    arguments.push_back(nullptr);
    std::string setting = entrant.environment;
    std::array<char*, 2> environment{setting.empty() ? nullptr : setting.data(), nullptr};
    std::signal(SIGALRM, [](int /*signal*/) { kill(running, SIGKILL); });

    const auto started = std::chrono::steady_clock::now();
    pid_t child = 0;
    require(posix_spawn(&child, arguments[0], &actions, nullptr, arguments.data(),
                        environment.data()) == 0,
            "cannot start " + entrant.command[0]);
    running = child;
    if (entrant.is_peer) alarm(static_cast<unsigned>(cut_off_ms / 1000));
    if (entrant.piped) {
        close(ends[0]);
        File(ends[1]).write_all(*entrant.input);
    }
    int status = 0;
    waitpid(child, &status, 0);
    const std::chrono::duration<double, std::milli> time =
        std::chrono::steady_clock::now() - started;
    alarm(0);
    posix_spawn_file_actions_destroy(&actions);
    if (entrant.is_peer && WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL) return cut_off_ms;
    require(status == 0, entrant.name + " failed: " + errors.contents());
    return time.count();
}

auto lines_in(const std::string& text) { return std::count(text.begin(), text.end(), '\n'); }

/// The same text for the same positions, in either default format.
std::string canonical(std::string answer) {
    std::replace(answer.begin(), answer.end(), ',', '\n');
    return answer.empty() ? "-1\n" : answer;
}

}  // namespace

std::map<std::string, double> race(std::vector<Entrant> entrants, const std::string& scratch,
                                   int rounds) {
    std::map<const std::string*, File> inputs;
    for (const Entrant& entrant : entrants) {
        if (inputs.count(entrant.input) != 0) continue;
        const File& file =
            inputs
                .try_emplace(entrant.input,
                             open(scratch.c_str(), O_RDWR | O_CREAT | O_TRUNC | O_CLOEXEC, 0600))
                .first->second;
        unlink(scratch.c_str());
        file.write_all(*entrant.input);
        fsync(file.number());
    }
    const File errors;
    std::string answer;
    std::vector<std::vector<double>> times(entrants.size());
    for (std::size_t i = 0; i < entrants.size(); ++i) {  // checks answers, and warms the caches
        Entrant& entrant = entrants[i];
        if (entrant.is_floor) entrant.command.push_back(std::to_string(answer.size()));
        const File output;
        if (run(entrant, inputs.at(entrant.input).number(), output, errors) == cut_off_ms) {
            times[i] = {cut_off_ms};
        } else if (i == 0) {
            answer = canonical(output.contents());
        } else if (!entrant.is_floor) {
            const std::string own = canonical(output.contents());
            require(entrant.counts_bytes ? lines_in(own) == lines_in(answer) : own == answer,
                    entrant.name + " disagrees with " + entrants[0].name);
        }
    }
    // The order changes each round, since a run is slowed by what the one before it left behind.
    std::vector<std::size_t> order(entrants.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::mt19937 shuffler(1);
    for (int round = 0; round < rounds; ++round) {
        std::shuffle(order.begin(), order.end(), shuffler);
        for (const std::size_t i : order) {
            if (std::accumulate(times[i].begin(), times[i].end(), 0.0) >= cut_off_ms) continue;
            times[i].push_back(
                run(entrants[i], inputs.at(entrants[i].input).number(), File(), errors));
        }
    }
    std::map<std::string, double> medians;
    for (std::size_t i = 0; i < entrants.size(); ++i) {
        std::sort(times[i].begin(), times[i].end());
        medians[entrants[i].name] = times[i][times[i].size() / 2];
    }
    return medians;
}

double peak_megabytes(const std::string& peak_program, Entrant entrant) {
    entrant.command.insert(entrant.command.begin(), peak_program);
    entrant.piped = true;
    const File report;
    run(entrant, -1, File(), report);
    return std::stod(report.contents()) * 1024 / 1e6;
}

}  // namespace bench
