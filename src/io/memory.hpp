// A run takes a millisecond or two, and touching a fresh 4 KiB page can cost 1% of that. So where
// Linux and glibc allow it, the heap lies in 2 MiB pages. This changes nothing but the speed.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <new>

#include "algorithms.hpp"

#if defined(__linux__) && defined(__GLIBC__)
#define NEEDLEWORK_HUGE_PAGES
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace needlework {

constexpr size_t huge_page = size_t{2} << 20;
constexpr int heap_size = 30 << 20;  // glibc maps any block of 32 MiB by itself

/// Asks for huge pages under a block from malloc.
inline void advise_huge_pages([[maybe_unused]] void* block) {
#if defined(NEEDLEWORK_HUGE_PAGES)
    const size_t size = ::malloc_usable_size(block);
    const size_t into_page = reinterpret_cast<std::uintptr_t>(block) % 4096;
    if (size < huge_page) return;
    ::madvise(static_cast<char*>(block) - into_page, into_page + size, MADV_HUGEPAGE);
#endif
}

/// Makes the next allocations come from huge pages. Memory that is never used costs nothing.
inline void start_heap_on_huge_page() {
#if defined(NEEDLEWORK_HUGE_PAGES)
    ::mallopt(M_MMAP_THRESHOLD, heap_size + 4096);
    ::mallopt(M_TRIM_THRESHOLD, -1);
    // Grow the heap by one block, then keep only its part before the first huge page boundary.
    [[maybe_unused]] static void* volatile filler = nullptr;
    if (void* const block = std::malloc(heap_size)) {
        advise_huge_pages(block);
        filler =
            std::realloc(block, huge_page - reinterpret_cast<std::uintptr_t>(block) % huge_page);
    }
#endif
}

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
        advise_huge_pages(grown);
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
