// Files as sources and sinks of bytes.
#pragma once

#include <string>

#include "io/stream.hpp"
#include "io/system.hpp"

namespace needlework {

class FileSource final : public Source {
public:
    /// "-" is standard input.
    explicit FileSource(const std::string& path);
    /// Takes over a file that is open.
    FileSource(sys::File file, std::string name) : file_(file), name_(std::move(name)) {}
    ~FileSource() override;
    FileSource(const FileSource&) = delete;
    FileSource& operator=(const FileSource&) = delete;

    sys::File file() const { return file_; }
    const std::string& name() const { return name_; }

    size_t read(char* to) override;
    bool can_rewind() const override { return sys::size(file_).value_or(0) > 0; }
    void rewind() override;
    std::string tail() override;

private:
    sys::File file_;
    std::string name_;
    uint64_t taken_ = 0;
    bool ended_ = false;
};

class FileSink final : public Sink {
public:
    FileSink(sys::File file, std::string name) : file_(file), name_(std::move(name)) {}

    void write(string_view bytes) override;

private:
    sys::File file_;
    std::string name_;
};

}  // namespace needlework
