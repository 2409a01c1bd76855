#pragma once

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <new>

#include "algorithms.hpp"
#include "io/system.hpp"

namespace needlework {

constexpr size_t huge_page = size_t{2} << 20;
constexpr int heap_size = 30 << 20;  // glibc maps any block of 32 MiB by itself

/// Uninitialised bytes that can grow, mostly without being copied.
class Block {
public:
    char* data() const { return data_.get(); }
    size_t size() const { return size_; }

    void grow(size_t least) {
        size_t size = size_ + least;
        // A large block moves out of the heap once, by hand, so as to be advised before the copy.
        const bool is_large = size > heap_size / 4;
        const bool moves = is_large && size_ <= heap_size / 4;
        if (is_large)
            size = (std::max<size_t>(size + 64, heap_size) / huge_page + 1) * huge_page - 64;
        void* const grown = moves ? std::malloc(size) : std::realloc(data(), size);
        if (grown == nullptr) throw std::bad_alloc();
        sys::advise_huge_pages(grown);
        if (moves) std::copy_n(data(), size_, static_cast<char*>(grown));
        if (!moves) static_cast<void>(data_.release());
        data_.reset(static_cast<char*>(grown));
        size_ = size;
    }

private:
    std::unique_ptr<char, void (*)(void*)> data_{nullptr, std::free};
    size_t size_ = 0;
};

}  // namespace needlework
