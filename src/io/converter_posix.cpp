#if !defined(_WIN32)

#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>

#include "io/converter.hpp"

namespace needlework::sys {

namespace {

class Iconv final : public Converter {
public:
    explicit Iconv(iconv_t handle) : handle_(handle) {}
    Iconv(const Iconv&) = delete;
    Iconv& operator=(const Iconv&) = delete;
    ~Iconv() override { ::iconv_close(handle_); }

    bool convert(std::string_view& bytes, bool are_last, std::string& to) override {
        char* from = const_cast<char*>(bytes.data());  // iconv only reads them
        std::size_t left = bytes.size();
        const int error = left > 0 ? run(&from, &left, to) : 0;
        bytes.remove_prefix(bytes.size() - left);
        const bool is_valid = error == 0 || (error == EINVAL && !are_last);
        // Some encodings, such as CP1258, hold a letter back in case an accent follows.
        if (are_last || !is_valid) run(nullptr, nullptr, to);
        return is_valid;
    }

private:
    /// Calls iconv until it has no more to write. Returns its errno, or 0.
    int run(char** from, std::size_t* left, std::string& to) {
        int error = E2BIG;
        while (error == E2BIG) {
            char* end = block_.data();
            std::size_t room = block_.size();
            error = ::iconv(handle_, from, left, &end, &room) == SIZE_MAX ? errno : 0;
            to.append(block_.data(), end);
        }
        return error;
    }

    iconv_t handle_;
    /// It has room for all of one read: after a full block, glibc converts much of it again.
    std::array<char, 1 << 18> block_;
};

}  // namespace

std::unique_ptr<Converter> Converter::open(const std::string& encoding) {
    auto* const handle = ::iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(handle) == -1) return nullptr;
    return std::make_unique<Iconv>(handle);
}

}  // namespace needlework::sys

#endif
