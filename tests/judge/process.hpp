// Runs a shell command on an input, and stops whatever it leaves behind. It is no sandbox.
#pragma once

#include <string>

namespace judge {

struct Run {
    enum class End { exited, timed_out, flooded };

    End end = End::exited;
    int status = 0;  // as a shell gives it: 128 and the signal's number for a signal
    double seconds = 0;
    std::string out, err;  // of standard error, only the end
};

/// Thrown after Ctrl-C or the like, once the command is stopped.
struct Interrupted {
    int signal;
};

/// What the shell calls itself in its own messages.
constexpr const char* shell_name = "judge-shell";

Run run(const std::string& command, const std::string& input, double most_seconds,
        std::size_t most_output);

}  // namespace judge
