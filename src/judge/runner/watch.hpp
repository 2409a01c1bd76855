// Looks at the processes of a command while it runs.
#pragma once

#include <sys/types.h>

#include <algorithm>
#include <chrono>
#include <optional>
#include <string_view>

#include "judge/runner/stopwatch.hpp"

namespace judge {

/// MSYS2 is built on it too.
#if defined(__CYGWIN__)
constexpr bool is_cygwin = true;
#else
constexpr bool is_cygwin = false;
#endif

enum class Activity {
    busy,  // some thread has a processor, or is waiting for one
    asleep,
    reading,  // from a pipe or a terminal
    waiting   // for something that the system does not name
};

struct Glance {
    double processor_seconds = 0, megabytes = 0;  // of them all together
    Activity activity = Activity::waiting;
};

/// Of the processes in the session that `leader` began, but for itself. It reads /proc, or else
/// asks ps, and is empty where neither tells.
std::optional<Glance> glance_at(pid_t leader);

/// The same from what `ps -A -o pid= -o pgid= -o state= -o rss= -o time=` prints.
std::optional<Glance> glance_in_listing(std::string_view listing, pid_t leader);

/// Keeps the account of a running command's time and memory.
class Meter {
public:
    explicit Meter(pid_t leader) : leader_(leader) {}

    /// To be called often. `has_printed` since the last call shows that the command is not idle.
    void update(bool has_printed) {
        constexpr double period = 0.1;  // a quicker command is never looked at
        has_printed_ = has_printed_ || has_printed;
        const auto now = std::chrono::steady_clock::now();
        // A far longer wait means that the judge was suspended, and the command with it.
        const double elapsed =
            std::min(std::chrono::duration<double>(now - last_).count(), 3 * period);
        if (elapsed < period) return;
        last_ = now;
        usage_.clock_seconds += elapsed;
        const Glance glance =
            glance_at(leader_).value_or(Glance{usage_.clock_seconds, 0, Activity::busy});
        const bool has_worked = glance.processor_seconds > usage_.processor_seconds || has_printed_;
        if (glance.activity != Activity::busy && !has_worked) {
            idle_seconds_ += elapsed;
            idleness_ = glance.activity;
        }
        has_printed_ = false;
        usage_.processor_seconds = std::max(usage_.processor_seconds, glance.processor_seconds);
        usage_.megabytes = std::max(usage_.megabytes, glance.megabytes);
    }

    const Usage& usage() const { return usage_; }

    /// Threads that run at once cost no more than the clock shows.
    double seconds(const Usage& usage) const {
        return std::min(usage.clock_seconds, usage.processor_seconds + idle_seconds_);
    }

    Activity activity(const Usage& usage) const {
        return idle_seconds_ > usage.processor_seconds ? idleness_ : Activity::busy;
    }

private:
    pid_t leader_;
    std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
    Usage usage_;
    double idle_seconds_ = 0;
    Activity idleness_ = Activity::waiting;
    bool has_printed_ = false;
};

}  // namespace judge
