// Picks the sources of one program out of the files and folders that PROGRAM names.
#pragma once

#include <filesystem>
#include <vector>

#include "judge/source.hpp"

namespace judge {

struct Project {
    /// Those to compile. The first has the main.
    std::vector<Source> sources;
    /// Headers, and sources that others take in or that the compiler finds by itself.
    std::vector<Source> parts;
    std::vector<std::filesystem::path> include_folders;

    const Language& language() const { return *sources.front().language; }
};

/// From a folder it takes all but build folders and tests. A source that is named beside it chooses
/// among its mains. Throws if there is no main, or a choice is left.
Project find_project(const std::vector<std::filesystem::path>& named);

/// The folder of which a source seems to be only a part, or an empty path.
std::filesystem::path folder_around(const std::filesystem::path& source);

}  // namespace judge
