#include "judge/runner/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <fstream>
#include <memory>
#include <system_error>

#include "judge/support/text.hpp"

#if defined(__linux__)
#include <sys/prctl.h>
#endif

namespace judge {

namespace {

void require(bool succeeded, const char* what) {
    if (!succeeded) throw std::system_error(errno, std::generic_category(), what);
}

struct Pipe {
    std::array<int, 2> ends{};

    Pipe() {
        require(pipe(ends.data()) == 0, "pipe");
        for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
        fcntl(ends[0], F_SETFL, O_NONBLOCK);
    }
    ~Pipe() {
        for (const int end : ends) close(end);
    }
    Pipe(const Pipe&) = delete;
    Pipe& operator=(const Pipe&) = delete;

    /// Appends a block of what is waiting, and returns its size.
    std::size_t take(std::string& bytes) const {
        std::array<char, 1 << 16> block;
        const ssize_t count = read(ends[0], block.data(), block.size());
        const std::size_t size = count > 0 ? static_cast<std::size_t>(count) : 0;
        bytes.append(block.data(), size);
        return size;
    }
};

volatile std::sig_atomic_t interruption = 0;
volatile std::sig_atomic_t running_group = 0;
int wake_up = -1;

void on_signal(int signal) {
    const int saved = errno;
    if (signal == SIGTSTP) {
        // The command has left the terminal, so Ctrl-Z has to be passed on to it.
        if (running_group != 0) kill(-running_group, SIGSTOP);
        raise(SIGSTOP);
        if (running_group != 0) kill(-running_group, SIGCONT);
    } else if (signal != SIGCHLD) {
        interruption = signal;
    }
    [[maybe_unused]] const ssize_t written = write(wake_up, "", 1);
    errno = saved;
}

/// A pipe that gets a byte for each signal, so that poll() can wait for those too.
const Pipe& signals() {
    static const Pipe pipe;
    if (wake_up >= 0) return pipe;
    wake_up = pipe.ends[1];
    fcntl(wake_up, F_SETFL, O_NONBLOCK);
    for (const int number : {SIGCHLD, SIGINT, SIGTERM, SIGQUIT, SIGTSTP})
        std::signal(number, on_signal);
    if (std::signal(SIGHUP, SIG_IGN) != SIG_IGN) std::signal(SIGHUP, on_signal);  // as nohup wants
#if defined(__linux__)
    prctl(PR_SET_CHILD_SUBREAPER, 1);  // orphans become ours, even those that left their group
#endif
    return pipe;
}

void stop_descendants(pid_t group) {
    kill(-group, SIGKILL);
    for (bool any = true; any;) {
        any = false;
        std::ifstream children("/proc/self/task/" + std::to_string(getpid()) + "/children");
        for (pid_t child = 0; children >> child; any = true) {
            kill(child, SIGKILL);
            waitpid(child, nullptr, 0);
        }
    }
    while (waitpid(-1, nullptr, WNOHANG) > 0) continue;
}

}  // namespace

Run run(const std::string& command, const std::string& input, const Bounds& bounds,
        const std::filesystem::path& folder) {
    constexpr std::size_t kept_errors = 1 << 16;
    const Pipe& woken = signals();
    // As at a judge, the input is a file, which a program is free not to read.
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::tmpfile(), std::fclose);
    require(file && std::fwrite(input.data(), 1, input.size(), file.get()) == input.size() &&
                std::fflush(file.get()) == 0 && lseek(fileno(file.get()), 0, SEEK_SET) == 0,
            "a temporary file");
    const Pipe out;
    const Pipe err;
    const Pipe measures;
    const pid_t child = spawn_stopwatch(
        command, folder, {fileno(file.get()), out.ends[1], err.ends[1], measures.ends[1]});
    running_group = child;

    Run result;
    Meter meter(child);
    Measured measured;
    bool has_exited = false;
    while (!has_exited && result.end == Run::End::exited && interruption == 0) {
        std::array<pollfd, 3> waiting{
            {{out.ends[0], POLLIN, 0}, {err.ends[0], POLLIN, 0}, {woken.ends[0], POLLIN, 0}}};
        poll(waiting.data(), waiting.size(), 20);
        std::string ignored;
        woken.take(ignored);
        const std::size_t printed = out.take(result.out), logged = err.take(result.err);
        result.error_bytes += logged;
        if (result.err.size() > kept_errors) result.err.erase(0, result.err.size() - kept_errors);
        has_exited = waitpid(child, &measured.status, WNOHANG) == child;
        if (!has_exited) meter.update(printed + logged > 0);
        if (meter.seconds(meter.usage()) > bounds.seconds) result.end = Run::End::timed_out;
        if (meter.usage().megabytes > bounds.megabytes) result.end = Run::End::out_of_memory;
        if (result.out.size() > bounds.output_bytes) result.end = Run::End::flooded;
    }
    running_group = 0;
    if (!has_exited) kill(child, SIGKILL);  // it may not have its own group yet
    stop_descendants(child);
    if (interruption != 0) throw Interrupted{interruption};
    while (result.out.size() <= bounds.output_bytes && out.take(result.out) > 0) continue;
    err.take(result.err);
    result.printed_bytes = result.out.size() + result.error_bytes;

    // A stopwatch that was stopped has written nothing.
    measured.usage = meter.usage();
    if (std::string bytes; has_exited && measures.take(bytes) == sizeof measured)
        std::memcpy(&measured, bytes.data(), sizeof measured);
    result.usage = measured.usage;
    // Cygwin keeps no peak, so there it is the most that has been seen.
    if (is_cygwin)
        result.usage.megabytes = std::max(result.usage.megabytes, meter.usage().megabytes);
    result.seconds = meter.seconds(result.usage);
    result.activity = meter.activity(result.usage);
    if (result.end == Run::End::exited && result.seconds > bounds.seconds)
        result.end = Run::End::timed_out;
    result.has_read_input = lseek(fileno(file.get()), 0, SEEK_CUR) > 0;
    result.signal = WIFSIGNALED(measured.status) ? WTERMSIG(measured.status) : 0;
    result.status = result.signal != 0 ? 128 + result.signal : WEXITSTATUS(measured.status);
    return result;
}

std::string shell_word(const std::string& text) {
    if (!text.empty() && text.find_first_of(" \t\n'\"\\$`&|;<>()*?[]#~{}!") == std::string::npos)
        return text;
    return "'" + replaced(text, "'", R"('\'')") + "'";
}

std::string path_word(const std::filesystem::path& path) {
    return shell_word(std::filesystem::absolute(path).string());
}

}  // namespace judge
