// A run takes a millisecond or two, and touching a fresh 4 KiB page can cost 1% of that. So where
// Linux and glibc allow it, the heap lies in 2 MiB pages. This changes nothing but the speed.
#pragma once

#include <cstdint>
#include <cstdlib>

#include "algorithms.hpp"

#if defined(__linux__) && defined(__GLIBC__)
#define NEEDLEWORK_HUGE_PAGES
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace needlework {

constexpr size_t huge_page = size_t{2} << 20;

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
    constexpr int heap_size = 30 << 20;  // glibc lets blocks of up to 32 MiB come from the heap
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

}  // namespace needlework
