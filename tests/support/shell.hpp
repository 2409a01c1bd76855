// Runs the built tools as a user would, from a shell in a scratch folder.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace support {

struct Result {
    int status;
    std::string out, err;
};

std::string read_file(const std::filesystem::path& path);

/// Where the tools are: $NEEDLEWORK_BUILD, or else build.
std::filesystem::path build_folder();

/// A scratch folder in which the tools are on the PATH, and also under build/.
class Shell {
public:
    Shell();
    ~Shell();
    Shell(const Shell&) = delete;
    Shell& operator=(const Shell&) = delete;

    /// `input` is standard input, as a file.
    Result run(const std::string& command, const std::string& input = "") const;

    std::filesystem::path path(const std::string& name) const;
    void write(const std::string& name, const std::string& bytes) const;
    std::string read(const std::string& name) const;

private:
    std::filesystem::path root_;
};

struct Case {
    std::string command, input, out;
    std::string message{};  // a part of the one line on standard error; if empty, there is none
    int status = 0;
};

/// Checks each case with its input as a file, and through a pipe.
void check_cases(const std::vector<Case>& cases);

}  // namespace support
