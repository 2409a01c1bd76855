// The folder in which a program runs. It holds copies and no links, so what the program writes by
// a relative path reaches none of the user's files.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "judge/support/files.hpp"

namespace judge {

/// What a program must find. Each path counts from its folder, and leads to the file to copy there,
/// or to a folder if an empty one is to stand there.
using Copies = std::map<fs::path, fs::path>;

/// Where the copy of a file stands, if it is to be found by the same relative paths as the file.
fs::path place_of(const fs::path& original);

class WorkFolder {
public:
    /// It lies as deep as the current folder does, and `levels_up` deeper, since a path that climbs
    /// past the root would otherwise lead out of it.
    explicit WorkFolder(std::size_t levels_up);

    const fs::path& path() const { return path_; }

    /// Makes it hold the copies and nothing else. Only what has changed is copied again.
    void reset(const Copies& copies);

    /// The files that were made or changed since then, by their paths from the folder.
    std::vector<std::string> written_files() const;

private:
    struct Stamp {
        std::uintmax_t size;
        fs::file_time_type time;
    };

    bool is_untouched(const fs::directory_entry& entry) const;
    void remove_all_but(const std::set<fs::path>& folders, const std::set<fs::path>& files);

    TemporaryFolder root_;
    fs::path path_;
    std::map<fs::path, Stamp> stamps_;  // of the copies, by their absolute paths
};

}  // namespace judge
