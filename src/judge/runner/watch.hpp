// Looks at the processes of a command while it runs.
#pragma once

#include <sys/types.h>

#include <optional>
#include <string_view>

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

}  // namespace judge
