// A scratch folder for a program to run in, so that the files which it writes litter nothing.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace judge {

/// It has a link to most of what the current folder has, so relative paths lead where they did.
class RunFolder {
public:
    /// The same holds for `levels` folders above it. No link has one of the `own_names`, or that of
    /// a file with an input or an answer, since the program would write through it.
    RunFolder(std::size_t levels, const std::vector<std::string>& own_names);
    ~RunFolder();
    RunFolder(const RunFolder&) = delete;
    RunFolder& operator=(const RunFolder&) = delete;

    const std::filesystem::path& path() const { return folders_.back(); }

    /// The files that were written since the last clear(), by their paths from the folder.
    std::vector<std::string> new_files() const;
    void clear() const;

private:
    std::vector<std::filesystem::path> folders_;  // each is inside the one before
};

}  // namespace judge
