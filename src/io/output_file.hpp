#pragma once

#include <string>

#include "io/files.hpp"

namespace needlework {

/// Where the answer goes; "-" is standard output. The answer for a regular file is set aside until
/// commit(), so the file may be the input, and a failed run leaves it as it was. It is then copied
/// into the file itself, which so keeps its owner, its access rules and its links.
class OutputFile final : public Sink {
public:
    explicit OutputFile(const std::string& path);
    ~OutputFile() override;
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;

    /// The file that is written as the answer comes, or -1 if the answer is set aside.
    sys::File direct_file() const { return sets_aside_ ? -1 : file_; }

    void write(string_view bytes) override;
    void commit();

private:
    void copy_to_file(uint64_t begin, uint64_t end);

    std::string name_;
    sys::File file_ = -1;
    bool owns_file_ = false, sets_aside_ = false;

    // What is set aside: first `spilled_` bytes in the scratch file, and then those in memory.
    sys::File scratch_ = -1;
    bool scratch_tried_ = false;
    uint64_t spilled_ = 0;
    std::string in_memory_;
};

}  // namespace needlework
