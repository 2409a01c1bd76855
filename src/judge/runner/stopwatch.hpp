// Times a command and takes its peak memory. A process inherits the peak of the one that forked it,
// so this is done by a fresh copy of the judge, which is still small.
#pragma once

#include <sys/types.h>

#include <array>
#include <string>

namespace judge {

/// What the shell calls itself in its own messages.
constexpr const char* shell_name = "judge-shell";

struct Usage {
    double clock_seconds = 0, processor_seconds = 0;
    double megabytes = 0;  // the peak resident size of its largest process, in units of 2^20 bytes
};

/// What the stopwatch writes, as it lies in memory.
struct Measured {
    int status = 0;  // as wait() gives it
    Usage usage;
};

/// To be called first in main. If this process was started as a stopwatch, it never returns.
void start_stopwatch(int argc, char** argv);

/// Runs the command under a stopwatch, in a session of its own, and in `folder` unless that is
/// empty. `files` are its three standard streams, and the one to which the Measured is written.
pid_t spawn_stopwatch(const std::string& command, const std::string& folder,
                      const std::array<int, 4>& files);

}  // namespace judge
