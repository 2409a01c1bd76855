#pragma once

#include <cstddef>
#include <cstring>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

#include "algorithms.hpp"

namespace needlework {

/// Anything that ends a run with exit status 2. `found` is the offending input, if any.
struct Failure : std::runtime_error {
    std::string found;

    explicit Failure(const std::string& message, string_view input = {})
        : std::runtime_error(message), found(input.substr(0, 256)) {}
};

inline Failure system_failure(const std::string& name, int error) {
    return Failure(name + ": " + std::strerror(error));
}

constexpr const char* input_shrank = "the input shrank while it was being read";
constexpr const char* input_is_empty = "the input is empty";

/// Ctrl-Z, with which old editors end a file.
constexpr char end_mark = 0x1A;

/// Nobody reads the output any more, which is no error.
struct OutputClosed {};

/// The size of one read or write: few system calls, yet well inside the second-level cache.
constexpr size_t block_size = size_t{1} << 17;

/// What a read may deliver: a block, after the start of a character that the last one cut.
constexpr size_t read_room = block_size + 3;

class Source {
public:
    virtual ~Source() = default;

    /// Puts up to read_room bytes at `to` and returns how many: 0 at the end, and ever after.
    /// A source of raw bytes puts at most block_size.
    virtual size_t read(char* to) = 0;

    /// Bytes that were read, in the form in which to print them.
    virtual std::string for_output(string_view bytes) const { return std::string(bytes); }

    virtual bool can_rewind() const { return false; }
    /// Starts over from the first byte.
    virtual void rewind() {}

    /// Some thousands of the last bytes, as they are stored, if it can tell without reading on.
    virtual std::string tail() { return ""; }

    /// Whether some of what was read is UTF-8 beyond ASCII. If not, each byte is a character.
    virtual bool multibyte() const { return false; }
    /// How many characters begin in bytes that were read.
    virtual size_t characters(string_view bytes) const { return bytes.size(); }
};

/// A source that alters what another one reads.
class Filter : public Source {
public:
    explicit Filter(Source& inner) : inner_(inner) {}

    bool multibyte() const override { return inner_.multibyte(); }
    size_t characters(string_view bytes) const override { return inner_.characters(bytes); }

    std::string for_output(string_view bytes) const override { return inner_.for_output(bytes); }

protected:
    Source& inner() const { return inner_; }

private:
    Source& inner_;
};

class Sink {
public:
    virtual ~Sink() = default;

    /// Writes all of `bytes`, or throws.
    virtual void write(string_view bytes) = 0;
};

}  // namespace needlework
