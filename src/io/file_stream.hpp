// Open files as sources and sinks: by system calls on POSIX, and by stdio elsewhere.
#pragma once

#include <cerrno>
#include <cstdio>
#include <string>
#include <utility>

#include "io/stream.hpp"

#if defined(__unix__) || defined(__APPLE__)
#define NEEDLEWORK_POSIX
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>
#elif defined(_WIN32)
#include <fcntl.h>
#include <io.h>
#endif

namespace needlework {

#if defined(NEEDLEWORK_POSIX)
/// After a failed call: whether to try again, having waited for `event` if the file is not ready.
inline bool should_retry(int file, short event) {
    if (errno != EAGAIN) return errno == EINTR;
    pollfd waiting{file, event, 0};
    return ::poll(&waiting, 1, -1) >= 0 || errno == EINTR;
}

class FileSource final : public Source {
public:
    explicit FileSource(int file = 0, std::string name = "standard input")
        : file_(file), name_(std::move(name)) {
        struct stat status {};
        if (::fstat(file, &status) == 0 && S_ISREG(status.st_mode) && status.st_size > 0) {
            origin_ = ::lseek(file, 0, SEEK_CUR);
        }
    }

    size_t read(char* to) override {
        while (!ended_) {
            const ssize_t count = ::read(file_, to, block_size);
            if (count > 0) return static_cast<size_t>(count);
            if (count < 0 && !should_retry(file_, POLLIN)) throw system_failure(name_, errno);
            ended_ = count == 0;
        }
        return 0;
    }

    bool can_rewind() const override { return origin_ >= 0; }
    void rewind() override {
        if (::lseek(file_, origin_, SEEK_SET) < 0) throw system_failure(name_, errno);
        ended_ = false;
    }

private:
    int file_;
    std::string name_;
    off_t origin_ = -1;
    bool ended_ = false;
};

class FileSink final : public Sink {
public:
    explicit FileSink(int file = 1, std::string name = "standard output")
        : file_(file), name_(std::move(name)) {}

    void write(string_view bytes) override {
        while (!bytes.empty()) {
            const ssize_t count = ::write(file_, bytes.data(), bytes.size());
            if (count >= 0) {
                bytes.remove_prefix(static_cast<size_t>(count));
            } else if (errno == EPIPE) {
                throw OutputClosed{};
            } else if (!should_retry(file_, POLLOUT)) {
                throw system_failure(name_, errno);
            }
        }
    }

private:
    int file_;
    std::string name_;
};
#else
inline std::FILE* as_binary(std::FILE* file) {
#if defined(_WIN32)
    _setmode(_fileno(file), _O_BINARY);
#endif
    return file;
}

class FileSource final : public Source {
public:
    size_t read(char* to) override {
        const size_t count = std::feof(file_) ? 0 : std::fread(to, 1, block_size, file_);
        if (std::ferror(file_)) throw system_failure("standard input", errno);
        return count;
    }

private:
    std::FILE* file_ = as_binary(stdin);
};

class FileSink final : public Sink {
public:
    void write(string_view bytes) override {
        if (std::fwrite(bytes.data(), 1, bytes.size(), file_) < bytes.size() ||
            std::fflush(file_)) {
            throw system_failure("standard output", errno);
        }
    }

private:
    std::FILE* file_ = as_binary(stdout);
};
#endif

}  // namespace needlework
