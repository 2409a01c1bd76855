#include "judge/runner/stopwatch.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <cstring>
#include <filesystem>

extern char** environ;  // NOLINT(readability-redundant-declaration): macOS declares it nowhere

namespace judge {

namespace {

constexpr const char* stopwatch_option = "--stopwatch";
constexpr int measured_descriptor = 3;

#if defined(__APPLE__)
constexpr double rss_units_in_megabyte = 1 << 20;
#else
constexpr double rss_units_in_megabyte = 1 << 10;
#endif

std::string own_path;

double seconds_in(timeval time) {
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
}

void raise_stack_limit() {
    constexpr rlim_t wanted = rlim_t{256} << 20;
    rlimit stack{};
    if (getrlimit(RLIMIT_STACK, &stack) != 0 || stack.rlim_cur >= wanted) return;
    stack.rlim_cur = std::min(wanted, stack.rlim_max);
    setrlimit(RLIMIT_STACK, &stack);
}

[[noreturn]] void measure(const char* command, const char* folder) {
    setsid();
    raise_stack_limit();
    // IDEs and containers set it. It makes each print a system call, which no judge does.
    unsetenv("PYTHONUNBUFFERED");
    if (*folder != '\0' && chdir(folder) != 0) _exit(126);
    fcntl(measured_descriptor, F_SETFD, FD_CLOEXEC);
    const auto started = std::chrono::steady_clock::now();
    const pid_t child = fork();
    if (child == 0) {
        execl("/bin/sh", "sh", "-c", command, shell_name, nullptr);
        _exit(127);
    }
    Measured measured;
    rusage usage{};
    if (child < 0 || wait4(child, &measured.status, 0, &usage) != child) _exit(126);
    measured.usage = {
        std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count(),
        seconds_in(usage.ru_utime) + seconds_in(usage.ru_stime),
        static_cast<double>(usage.ru_maxrss) / rss_units_in_megabyte};
    _exit(write(measured_descriptor, &measured, sizeof measured) > 0 ? 0 : 126);
}

}  // namespace

void start_stopwatch(int argc, char** argv) {
    if (argc == 4 && std::strcmp(argv[1], stopwatch_option) == 0) measure(argv[2], argv[3]);
    own_path = std::filesystem::absolute(argv[0]).string();
}

/// A fork would copy the page tables of a judge that holds large tests.
pid_t spawn_stopwatch(const std::string& command, const std::string& folder,
                      const std::array<int, 4>& files) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    int descriptor = 0;
    for (const int file : files) posix_spawn_file_actions_adddup2(&actions, file, descriptor++);
    const char* const arguments[] = {"stopwatch", stopwatch_option, command.c_str(), folder.c_str(),
                                     nullptr};
    pid_t child = 0;
    const int error = posix_spawn(&child, own_path.c_str(), &actions, nullptr,
                                  const_cast<char* const*>(arguments), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) throw std::system_error(error, std::generic_category(), own_path);
    return child;
}

}  // namespace judge
