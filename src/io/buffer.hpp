#pragma once

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <new>
#include <utility>

#include "algorithms.hpp"
#include "io/system.hpp"

namespace needlework {

/// How much is read, checked or written at a time: few calls, yet well inside the cache.
constexpr size_t block_size = size_t{1} << 16;

/// A queue of bytes that lie side by side. Only reserve() moves them, or overwrites dropped ones.
class Buffer {
public:
    string_view view() const { return {data_.get() + begin_, end_ - begin_}; }

    /// Returns where up to `room` more bytes can be written. Then commit() adds them.
    char* reserve(size_t room) {
        const string_view kept = view();
        // Moving the bytes to the front pays once it frees more than it copies. They then end on
        // a cache line, where a read is fastest.
        if (begin_ >= front_ + kept.size() + cache_line) {
            begin_ = front_ + (0 - address() - front_ - kept.size()) % cache_line;
            end_ = begin_ + kept.copy(data_.get() + begin_, kept.size());
        }
        if (end_ + room > capacity_) {
            const bool fits_heap = capacity_ == 0 && room <= first_capacity;
            grow(fits_heap ? first_capacity : std::max(kept.size() / 8, room + 2 * block_size));
        }
        return data_.get() + end_;
    }

    /// How many bytes can be written where reserve() said, which may be more than was asked for.
    size_t room() const { return capacity_ - end_; }

    void commit(const char* end) { end_ = static_cast<size_t>(end - data_.get()); }

    void append(string_view bytes) {
        if (capacity_ == 0 && !bytes.empty()) grow(bytes.size());  // it may be all
        char* const to = reserve(bytes.size());
        commit(to + bytes.copy(to, bytes.size()));
    }

    void drop(size_t count) { begin_ += count; }

private:
    static constexpr size_t cache_line = 64;
    /// From 128 KiB on, malloc maps a block by itself, which is a tenth of a short run.
    static constexpr size_t first_capacity = size_t{120} << 10;

    std::uintptr_t address() const { return reinterpret_cast<std::uintptr_t>(data_.get()); }

    /// A large buffer takes whole huge pages, and after its first move grows without a copy.
    void grow(size_t room) {
        constexpr size_t huge_page = sys::huge_page;
        const string_view kept = view();
        const bool moves = !is_large_;
        is_large_ = is_large_ || kept.size() >= block_size;
        size_t size = end_ + room;
        // malloc's header takes a cache line, and spoils the first huge page.
        if (is_large_) size = std::max<size_t>(size / huge_page + 3, 5) * huge_page - cache_line;
        void* const grown = moves ? std::malloc(size) : std::realloc(data_.get(), size);
        if (grown == nullptr) throw std::bad_alloc();
        Memory old = std::exchange(data_, Memory(static_cast<char*>(grown), std::free));
        capacity_ = size;
        if (is_large_) sys::advise_huge_pages(grown);
        if (moves) {
            begin_ = front_ = is_large_ ? (0 - address()) % huge_page : 0;
            end_ = begin_ + kept.copy(data_.get() + begin_, kept.size());
        } else {
            static_cast<void>(old.release());  // realloc has freed it
        }
    }

    using Memory = std::unique_ptr<char, void (*)(void*)>;

    Memory data_{nullptr, std::free};
    size_t capacity_ = 0, front_ = 0, begin_ = 0, end_ = 0;
    bool is_large_ = false;
};

}  // namespace needlework
