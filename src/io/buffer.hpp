#pragma once

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <new>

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
        if (begin_ >= kept.size() + cache_line) {
            begin_ = (0 - reinterpret_cast<std::uintptr_t>(data_.get()) - kept.size()) % cache_line;
            end_ = begin_ + kept.copy(data_.get() + begin_, kept.size());
        }
        if (end_ + room > capacity_) grow(end_ + std::max(end_ / 8, 2 * room));
        return data_.get() + end_;
    }

    void commit(const char* end) { end_ = static_cast<size_t>(end - data_.get()); }

    void append(string_view bytes) {
        char* const to = reserve(bytes.size());
        commit(to + bytes.copy(to, bytes.size()));
    }

    void drop(size_t count) { begin_ += count; }

private:
    static constexpr size_t cache_line = 64, largest_small = 8 * block_size;

    /// A large buffer takes whole huge pages, and after its first move grows without a copy.
    void grow(size_t size) {
        constexpr size_t huge_page = sys::huge_page;
        const bool is_large = size > largest_small;
        // The cache line is for malloc's own header.
        if (is_large) size = std::max<size_t>(size / huge_page + 2, 4) * huge_page - cache_line;
        const bool moves = capacity_ <= largest_small;
        void* const grown = moves ? std::malloc(size) : std::realloc(data_.get(), size);
        if (grown == nullptr) throw std::bad_alloc();
        if (is_large) sys::advise_huge_pages(grown);
        if (moves) std::copy_n(data_.get(), end_, static_cast<char*>(grown));
        if (!moves) static_cast<void>(data_.release());
        data_.reset(static_cast<char*>(grown));
        capacity_ = size;
    }

    std::unique_ptr<char, void (*)(void*)> data_{nullptr, std::free};
    size_t capacity_ = 0, begin_ = 0, end_ = 0;
};

}  // namespace needlework
