// Files by name, and terminals. POSIX only.
#pragma once

#include <optional>
#include <string>

#include "io/file_stream.hpp"

namespace needlework {

/// A file to read; "-" is standard input.
class InputFile {
public:
    explicit InputFile(const std::string& path);
    ~InputFile();
    InputFile(const InputFile&) = delete;
    InputFile& operator=(const InputFile&) = delete;

    Source& source() { return source_; }
    bool is_terminal() const;

private:
    int file_;
    FileSource source_;
};

/// A file to write; "-" is standard output. A regular file is written beside its place and takes
/// that place only on commit(), so until then it can be read, and a failed run leaves it as it was.
class OutputFile {
public:
    explicit OutputFile(const std::string& path);
    ~OutputFile();
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;

    Sink& sink() { return sink_; }
    bool is_terminal() const;
    void commit();

private:
    int open_file();
    int open_draft(const struct stat* existing);

    std::string path_;
    std::string target_, draft_;  // both empty if the file is written in place
    int file_;
    FileSink sink_;
};

/// Makes a closed pipe and a file size limit fail the write, in place of killing the process.
void turn_write_signals_into_errors();

/// Writes to standard error, and ignores a failure to.
void write_to_stderr(string_view text);

}  // namespace needlework
