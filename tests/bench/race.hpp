// Times whole processes against each other.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace bench {

struct Entrant {
    std::string name;
    std::vector<std::string> command;
    const std::string* input;
    std::string environment{};  // one NAME=VALUE, or nothing
    bool piped = false;
    bool is_floor = false;      // takes the answer's size, and prints no answer
    bool counts_bytes = false;  // so only its number of matches can agree
    bool is_peer = false;       // may be cut off
};

/// The time of a peer that was cut off.
constexpr double cut_off_ms = 2000;

/// Runs the entrants in turn, round after round, and returns each one's median in milliseconds.
/// The first entrant gives the answer, and it is an error for another to disagree.
std::map<std::string, double> race(std::vector<Entrant> entrants, const std::string& scratch,
                                   int rounds);

/// The peak memory of a command that reads a pipe, in millions of bytes.
double peak_megabytes(const std::string& peak_program, Entrant entrant);

}  // namespace bench
