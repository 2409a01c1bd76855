// Times a command and takes its peak memory. A process inherits the peak of the one that forked it,
// so this is done by a fresh copy of the judge, which is still small.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace report {

constexpr std::string_view stopwatch_option = "--stopwatch";

struct Usage {
    double milliseconds, processor_milliseconds, megabytes;
};

/// The command that runs `command` under the stopwatch of the judge at `self`.
std::string with_stopwatch(const std::string& self, const std::string& command);

/// Runs it, adds a line with its usage to standard error, and returns its status.
int run_stopwatch(const char* command);

/// Reads that line back.
std::optional<Usage> usage_in(const std::string& errors);

}  // namespace report
