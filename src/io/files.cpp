#include "io/files.hpp"

#include <algorithm>
#include <cerrno>

namespace needlework {

FileSource::FileSource(const std::string& path)
    : file_(sys::standard_input), name_(path == "-" ? "standard input" : path) {
    if (path != "-") file_ = sys::open(path, sys::Access::read);
    if (file_ < 0) throw system_failure(path, errno);
}

FileSource::~FileSource() {
    if (file_ != sys::standard_input) sys::close(file_);
}

size_t FileSource::read(char* to) {
    const std::ptrdiff_t count = ended_ ? 0 : sys::read(file_, to, block_size);
    if (count < 0) throw system_failure(name_, errno);
    ended_ = count == 0;
    taken_ += static_cast<size_t>(count);
    return static_cast<size_t>(count);
}

void FileSource::rewind() {
    const auto here = static_cast<uint64_t>(sys::tell(file_));
    if (!sys::seek(file_, here - std::exchange(taken_, 0))) throw system_failure(name_, errno);
    ended_ = false;
}

std::string FileSource::tail() {
    const uint64_t size = sys::size(file_).value_or(0);
    const auto here = static_cast<uint64_t>(sys::tell(file_));
    std::string bytes(static_cast<size_t>(std::min<uint64_t>(size, block_size / 2)), '\0');
    if (bytes.empty() || !sys::seek(file_, size - bytes.size())) return "";
    const std::ptrdiff_t count = sys::read(file_, bytes.data(), bytes.size());
    if (count < 0 || !sys::seek(file_, here)) throw system_failure(name_, errno);
    bytes.resize(static_cast<size_t>(count));
    return bytes;
}

void FileSink::write(string_view bytes) {
    while (!bytes.empty()) {
        const std::ptrdiff_t count = sys::write(file_, bytes);
        if (count < 0 && errno == EPIPE) throw OutputClosed{};
        if (count < 0) throw system_failure(name_, errno);
        bytes.remove_prefix(static_cast<size_t>(count));
    }
}

}  // namespace needlework
