// Whole files, and folders that are removed after use.
#pragma once

#include <filesystem>
#include <string>

namespace judge {

namespace fs = std::filesystem;

/// It is empty if the file cannot be read.
std::string read_file(const fs::path& path);

/// Makes its folder too. Throws if it cannot be written.
void write_file(const fs::path& path, const std::string& bytes);

/// The same in one step, for a file that another run of the judge may be writing too.
void replace_file(const fs::path& path, const std::string& bytes);

// These take any string, though a long command is no valid name.
bool is_file(const fs::path& path);
bool is_folder(const fs::path& path);

/// The absolute path, with no link and no "..".
fs::path real_path(const fs::path& path);

/// A new folder among the system's temporary files, which is removed with all that is in it.
class TemporaryFolder {
public:
    TemporaryFolder();
    ~TemporaryFolder();
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;

    const fs::path& path() const { return path_; }

private:
    fs::path path_;
};

}  // namespace judge
