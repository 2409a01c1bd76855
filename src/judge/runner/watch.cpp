#include "judge/runner/watch.hpp"

#include <unistd.h>

#include <array>
#include <cstdio>
#include <cstdlib>

#include "judge/support/files.hpp"
#include "judge/support/text.hpp"

namespace judge {

namespace {

double number_of(std::string_view digits) {
    return std::strtod(std::string(digits).c_str(), nullptr);
}

/// The fields of a stat file, as proc(5) numbers them. The second, a name, may have spaces.
class StatFile {
public:
    explicit StatFile(const fs::path& folder) : text_(read_file(folder / "stat")) {
        fields_ = split(std::string_view(text_).substr(text_.rfind(')') + 1));
    }
    StatFile(const StatFile&) = delete;
    StatFile& operator=(const StatFile&) = delete;

    bool is_runnable() const { return field(3) == "R"; }
    pid_t session() const { return static_cast<pid_t>(number_of(field(6))); }
    double megabytes() const {
        // Cygwin counts pages of 4 KiB here, though its sysconf says 64 KiB.
        const long page = is_cygwin ? 4096 : sysconf(_SC_PAGESIZE);
        return number_of(field(24)) * static_cast<double>(page) / (1 << 20);
    }
    /// Its own, and those of the children that it has waited for. Cygwin repeats its own there.
    double ticks() const {
        const double of_children = is_cygwin ? 0 : number_of(field(16)) + number_of(field(17));
        return number_of(field(14)) + number_of(field(15)) + of_children;
    }

private:
    std::string_view field(std::size_t number) const {
        return number - 3 < fields_.size() ? fields_[number - 3] : "";
    }

    std::string text_;
    std::vector<std::string_view> fields_;
};

/// The entries of a folder in /proc, which may go at any moment.
std::vector<fs::path> numbered_in(const fs::path& folder) {
    std::vector<fs::path> entries;
    std::error_code gone;
    for (auto entry = fs::directory_iterator(folder, gone); entry != fs::directory_iterator();
         entry.increment(gone)) {
        if (is_digit(entry->path().filename().string()[0])) entries.push_back(entry->path());
    }
    return entries;
}

Activity activity_of(const fs::path& process, const StatFile& stat) {
    if (stat.is_runnable()) return Activity::busy;
    for (const fs::path& thread : numbered_in(process / "task")) {
        if (StatFile(thread).is_runnable()) return Activity::busy;
    }
    const std::string function = read_file(process / "wchan");  // in which the kernel holds it
    if (contains(function, "nanosleep")) return Activity::asleep;
    const bool is_reading =
        contains(function, "_read") || is_listed(function, "wait_for_partner pipe_wait");
    return is_reading ? Activity::reading : Activity::waiting;
}

std::optional<Glance> glance_in_proc(pid_t leader) {
    if (!is_file(fs::path("/proc") / std::to_string(leader) / "stat")) return std::nullopt;
    Glance glance;
    for (const fs::path& process : numbered_in("/proc")) {
        const StatFile stat(process);
        if (stat.session() != leader) continue;
        glance.activity = std::min(glance.activity, activity_of(process, stat));
        if (process.filename() == std::to_string(leader)) continue;
        glance.processor_seconds += stat.ticks() / static_cast<double>(sysconf(_SC_CLK_TCK));
        glance.megabytes += stat.megabytes();
    }
    return glance;
}

std::string listing_of_ps() {
    std::string listing;
    std::FILE* const ps =
        popen("ps -A -o pid= -o pgid= -o state= -o rss= -o time= 2> /dev/null", "r");
    if (ps == nullptr) return listing;
    std::array<char, 1 << 12> block{};
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), ps))
        listing.append(block.data(), count);
    pclose(ps);
    return listing;
}

}  // namespace

std::optional<Glance> glance_at(pid_t leader) {
    const std::optional<Glance> glance = glance_in_proc(leader);
    return glance ? glance : glance_in_listing(listing_of_ps(), leader);
}

std::optional<Glance> glance_in_listing(std::string_view listing, pid_t leader) {
    const std::string group = std::to_string(leader);
    std::optional<Glance> glance;
    for (const std::string_view line : lines_of(listing)) {
        const std::vector<std::string_view> words = split(line);
        if (words.size() != 5 || words[1] != group) continue;
        if (!glance) glance.emplace();
        if (words[2][0] == 'R') glance->activity = Activity::busy;
        if (words[0] == group) continue;
        glance->megabytes += number_of(words[3]) / 1024;
        double seconds = 0;
        for (const std::string_view part : split(words[4], ":"))
            seconds = 60 * seconds + number_of(part);
        glance->processor_seconds += seconds;
    }
    return glance;
}

}  // namespace judge
