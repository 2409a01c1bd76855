#include "io/files.hpp"

#include <fcntl.h>

#include <array>
#include <atomic>
#include <climits>
#include <csignal>
#include <cstdlib>

namespace needlework {

namespace {

/// If a standard stream is closed, a new file gets its number, and would get its messages too.
int clear_of_standard_streams(int file) {
    if (file < 0 || file > STDERR_FILENO) return file;
    const int moved = ::fcntl(file, F_DUPFD, STDERR_FILENO + 1);
    ::close(file);
    return moved;
}

int open_or_fail(const std::string& path, int flags) {
    while (true) {
        const int file = clear_of_standard_streams(::open(path.c_str(), flags | O_NOCTTY));
        if (file >= 0) return file;
        if (errno != EINTR) throw system_failure(path, errno);
    }
}

/// With its final slash, or empty.
std::string directory_of(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }

bool names_open_file(const std::string& path) {
    return path.rfind("/dev/fd/", 0) == 0 || path.rfind("/proc/", 0) == 0;
}

/// Where symbolic links lead, even to a file that is not there yet.
std::string follow_links(std::string path) {
    constexpr int max_links = 40;
    std::array<char, PATH_MAX> buffer{};
    for (int followed = 0; followed < max_links && !names_open_file(path); ++followed) {
        const ssize_t size = ::readlink(path.c_str(), buffer.data(), buffer.size());
        if (size <= 0) break;
        path = buffer[0] == '/' ? "" : directory_of(path);
        path.append(buffer.data(), static_cast<size_t>(size));
    }
    return path;
}

std::atomic<const char*> draft_to_remove{nullptr};

void remove_draft_and_die(int signal) {
    if (const char* const draft = draft_to_remove) ::unlink(draft);
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

}  // namespace

InputFile::InputFile(const std::string& path)
    : file_(path == "-" ? STDIN_FILENO : open_or_fail(path, O_RDONLY)),
      source_(file_, path == "-" ? "standard input" : path) {}

InputFile::~InputFile() {
    if (file_ != STDIN_FILENO) ::close(file_);
}

bool InputFile::is_terminal() const { return ::isatty(file_) == 1; }

OutputFile::OutputFile(const std::string& path)
    : path_(path), file_(open_file()), sink_(file_, path == "-" ? "standard output" : path) {}

OutputFile::~OutputFile() {
    if (path_ != "-" && file_ >= 0) ::close(file_);
    if (!draft_.empty()) ::unlink(draft_.c_str());
    draft_to_remove = nullptr;
}

bool OutputFile::is_terminal() const { return ::isatty(file_) == 1; }

void OutputFile::commit() {
    if (draft_.empty()) return;
    const bool synced = ::fsync(file_) == 0 || errno == EINVAL;
    if (!synced || ::close(std::exchange(file_, -1)) != 0 ||
        std::rename(draft_.c_str(), target_.c_str()) != 0) {
        throw system_failure(path_, errno);
    }
    draft_to_remove = nullptr;
    draft_.clear();
}

int OutputFile::open_file() {
    if (path_ == "-") return STDOUT_FILENO;
    struct stat status {};
    const bool exists = ::stat(path_.c_str(), &status) == 0;
    if (!exists && errno != ENOENT) throw system_failure(path_, errno);
    const std::string target = follow_links(path_);
    if (exists && !S_ISREG(status.st_mode)) return open_or_fail(path_, O_WRONLY);
    // Such as /dev/stdout, which the shell may have pointed at the end of a log.
    if (exists && names_open_file(target)) return open_or_fail(path_, O_WRONLY | O_APPEND);
    if (exists && ::access(path_.c_str(), W_OK) != 0) throw system_failure(path_, errno);
    target_ = target;
    return open_draft(exists ? &status : nullptr);
}

int OutputFile::open_draft(const struct stat* existing) {
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        if (std::signal(signal, remove_draft_and_die) == SIG_IGN) std::signal(signal, SIG_IGN);
    }
    draft_ = directory_of(target_) + ".needlework-XXXXXX";
    const int file = clear_of_standard_streams(::mkstemp(draft_.data()));
    if (file < 0) throw system_failure(path_, errno);
    draft_to_remove = draft_.c_str();
    // Owner and mode are kept where the user's rights and the file system allow.
    const mode_t mask = ::umask(0);
    ::umask(mask);
    if (existing != nullptr) {
        [[maybe_unused]] const int refused = ::fchown(file, existing->st_uid, existing->st_gid);
    }
    ::fchmod(file, existing != nullptr ? existing->st_mode & 0777 : 0666 & ~mask);
    return file;
}

void turn_write_signals_into_errors() {
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
}

void write_to_stderr(string_view text) {
    try {
        FileSink(STDERR_FILENO, "").write(text);
    } catch (...) {
        return;  // there is nowhere left to complain
    }
}

}  // namespace needlework
