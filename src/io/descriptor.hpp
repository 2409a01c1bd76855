#pragma once

#include <utility>

#include "io/system.hpp"

namespace needlework {

/// Owns an open file, or none.
class Descriptor {
public:
    explicit Descriptor(sys::File file = -1) : file_(file) {}
    Descriptor(Descriptor&& other) noexcept : file_(std::exchange(other.file_, -1)) {}
    Descriptor& operator=(Descriptor&& other) noexcept {
        std::swap(file_, other.file_);
        return *this;
    }
    ~Descriptor() { close(); }

    sys::File get() const { return file_; }
    explicit operator bool() const { return file_ >= 0; }

    /// Returns false if the system reports an error, as it may for an earlier write.
    bool close() { return file_ < 0 || sys::close(std::exchange(file_, -1)); }

private:
    sys::File file_;
};

}  // namespace needlework
