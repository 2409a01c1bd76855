#pragma once

#include <string>

#include "io/descriptor.hpp"
#include "io/sink.hpp"

namespace needlework {

/// Where the answer goes; "-" is standard output. The answer for a regular file is set aside until
/// commit(), so the file may be the input, and a failed run leaves it as it was.
class OutputFile final : public Sink {
public:
    explicit OutputFile(const std::string& path);

    /// The file that is written as the answer comes, or -1 if the answer is set aside.
    sys::File direct_file() const { return direct_; }

    void write(string_view bytes) override;
    void commit();

private:
    std::string name_;
    sys::File direct_;
    Descriptor device_;   // the direct file, if it was opened here
    Descriptor scratch_;  // has what is set aside
};

}  // namespace needlework
