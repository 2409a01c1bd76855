// The mapped input and fast output that the library peers share, in the leti formats.
#pragma once

#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <charconv>
#include <cstdlib>
#include <string_view>
#include <utility>

namespace peer {

class MappedInput {
public:
    MappedInput() {
        struct stat status {};
        if (fstat(0, &status) != 0) std::exit(2);
        const auto size = static_cast<std::size_t>(status.st_size);
        const void* data = mmap(nullptr, size, PROT_READ, MAP_PRIVATE | MAP_POPULATE, 0, 0);
        if (data == MAP_FAILED) std::exit(2);
        rest_ = {static_cast<const char*>(data), size};
    }

    std::string_view line() {
        const std::string_view result = rest_.substr(0, rest_.find('\n'));
        rest_.remove_prefix(result.size() + 1);
        return result;
    }

    /// Needs no search for its end.
    std::string_view last_line() const { return rest_.substr(0, rest_.size() - 1); }

private:
    std::string_view rest_;
};

class Output {
public:
    void put(char c) {
        buffer_[used_++] = c;
        if (used_ >= block) flush();
    }

    /// A put() must follow.
    void number(std::size_t value) {
        const char* const end = std::to_chars(&buffer_[used_], &buffer_[used_ + 20], value).ptr;
        used_ = static_cast<std::size_t>(end - buffer_.data());
    }

    void flush() {
        if (write(1, buffer_.data(), std::exchange(used_, 0)) < 0) std::exit(2);
    }

private:
    static constexpr std::size_t block = 1 << 16;
    std::size_t used_ = 0;
    std::array<char, block + 32> buffer_{};
};

inline Output out;

inline int print_count(std::size_t count) {
    out.number(count);
    out.put('\n');
    out.flush();
    return 0;
}

/// `find(pattern, text, found)` calls `found` with each start in turn. The arguments are bytes or
/// utf8, and perhaps -c.
template <class Find>
int search(int argc, char** argv, Find find) {
    if (argc < 2) return 2;
    MappedInput input;
    const std::string_view pattern = input.line();
    const std::string_view text = input.last_line();
    if (argc > 2) {
        std::size_t count = 0;
        find(pattern, text, [&](std::size_t /*start*/) { ++count; });
        return print_count(count);
    }
    const bool utf8 = std::string_view(argv[1]) == "utf8";
    bool any = false;
    std::size_t counted = 0;
    std::size_t characters = 0;
    find(pattern, text, [&](std::size_t start) {
        if (utf8) {
            unsigned leads = 0;
            for (std::size_t i = counted; i < start; ++i)
                leads += (text[i] & 0xC0) != 0x80 ? 1U : 0U;
            characters += leads;
            counted = start;
        }
        if (std::exchange(any, true)) out.put(',');
        out.number(utf8 ? characters : start);
    });
    for (const char c : std::string_view(any ? "\n" : "-1\n")) out.put(c);
    out.flush();
    return 0;
}

}  // namespace peer
