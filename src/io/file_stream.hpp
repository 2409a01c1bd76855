// Open files, read and written by system calls.
#pragma once

#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <string>
#include <utility>

#include "io/stream.hpp"

namespace needlework {

/// Repeats `call` after a signal, and after waiting for `event` if the file is not ready.
template <class Call>
ssize_t retried(int file, short event, Call call) {
    while (true) {
        const ssize_t count = call();
        if (count >= 0 || (errno != EINTR && errno != EAGAIN)) return count;
        pollfd waiting{file, event, 0};
        ::poll(&waiting, 1, -1);
    }
}

inline ssize_t read_some(int file, char* to) {
    return retried(file, POLLIN, [=] { return ::read(file, to, block_size); });
}
inline ssize_t write_some(int file, string_view bytes) {
    return retried(file, POLLOUT, [=] { return ::write(file, bytes.data(), bytes.size()); });
}

/// Moves a regular file back by `count` bytes; false if it cannot.
inline bool seek_back(int file, uint64_t count) {
    struct stat status {};
    return ::fstat(file, &status) == 0 && S_ISREG(status.st_mode) && status.st_size > 0 &&
           ::lseek(file, -static_cast<off_t>(count), SEEK_CUR) >= 0;
}

class FileSource final : public Source {
public:
    explicit FileSource(int file = 0, std::string name = "standard input")
        : file_(file), name_(std::move(name)) {}

    size_t read(char* to) override {
        const auto count = ended_ ? 0 : read_some(file_, to);
        if (count < 0) throw system_failure(name_, errno);
        ended_ = count == 0;
        taken_ += static_cast<size_t>(count);
        return static_cast<size_t>(count);
    }

    bool can_rewind() const override { return seek_back(file_, 0); }
    void rewind() override {
        if (!seek_back(file_, std::exchange(taken_, 0))) throw Failure(input_shrank);
        ended_ = false;
    }

private:
    int file_;
    std::string name_;
    uint64_t taken_ = 0;
    bool ended_ = false;
};

class FileSink final : public Sink {
public:
    explicit FileSink(int file = 1, std::string name = "standard output")
        : file_(file), name_(std::move(name)) {}

    void write(string_view bytes) override {
        while (!bytes.empty()) {
            const auto count = write_some(file_, bytes);
            if (count < 0 && errno == EPIPE) throw OutputClosed{};
            if (count < 0) throw system_failure(name_, errno);
            bytes.remove_prefix(static_cast<size_t>(count));
        }
    }

private:
    int file_;
    std::string name_;
};

}  // namespace needlework
