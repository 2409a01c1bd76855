// A hash table of grams, which are strings of one short size. Nearly every gram of a text is
// absent, so a Bloom filter that fits the cache stands in front of the chains.
#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <vector>

#include "algorithms/tuned/common.hpp"
#include "vector/bits.hpp"
#include "vector/prefetch.hpp"

namespace needlework {

class GramTable {
public:
    static constexpr Length no_entry = ~Length{0};

    /// The gram at this offset of this pattern.
    struct Entry {
        Length hash, next, pattern, offset;
    };

    /// A place in a text whose gram may be in the table, and the first entry of its chain.
    struct Sample {
        Length at, hash, entry;
    };
    static constexpr size_t batch = 1024, preview_depth = 4;
    using Samples = std::array<Sample, batch>;

    /// Empties it, and makes room for `count` grams of 8 to 16 bytes.
    void reset(size_t gram_size, Length count) {
        gram_size_ = gram_size;
        unsigned bits = min_bits;
        while (bits < max_bits && (Length{1} << bits) < count) ++bits;
        chain_shift_ = hash_bits - bits;
        heads_.assign(size_t{1} << bits, no_entry);
        // A small filter can afford to be sparse.
        const unsigned filter_bits = std::max(bits - 2, std::min(bits, cached_bits));
        filter_shift_ = hash_bits - filter_bits;
        filter_.assign(size_t{1} << filter_bits, 0);
        entries_.clear();
        entries_.reserve(count);
    }

    size_t gram_size() const { return gram_size_; }

    void add(const char* bytes, Length pattern, Length offset) {
        entries_.push_back({hash_of(bytes + offset), no_entry, pattern, offset});
    }

    /// Call it after the last add(). Each chain runs in the order of adding.
    void link() {
        for (auto i = static_cast<Length>(entries_.size()); i-- > 0;) {
            const Length hash = entries_[i].hash;
            filter_[hash >> filter_shift_] |= filter_mask(hash);
            entries_[i].next = std::exchange(heads_[hash >> chain_shift_], i);
        }
    }

    const Entry& operator[](Length entry) const { return entries_[entry]; }

    /// Looks at the grams at `at`, `at + stride` and so on, `count` in all. Keeps those that may be
    /// in the table, and returns how many. Each step is made for all the samples before the next,
    /// so that their cache misses overlap.
    size_t sample(const char* text, size_t at, size_t stride, size_t count, Samples& kept) const {
        size_t passed = 0;
        for (size_t done = 0; done < count; done += 64, at += 64 * stride) {
            uint64_t bits = test_filter(text + at, stride, std::min<size_t>(count - done, 64));
            for (; bits != 0; bits &= bits - 1) {
                const size_t place = at + lowest_bit(bits) * stride;
                const Length hash = hash_of(text + place);
                fetch(&heads_[hash >> chain_shift_]);
                kept[passed++] = {static_cast<Length>(place), hash, no_entry};
            }
        }
        size_t chains = 0;
        for (size_t i = 0; i < passed; ++i) {
            const Length head = heads_[kept[i].hash >> chain_shift_];
            if (head == no_entry) continue;
            fetch(&entries_[head]);
            kept[chains++] = {kept[i].at, kept[i].hash, head};
        }
        return chains;
    }

    /// Fetches the first entries of the samples' chains, a step for all at a time, and calls
    /// `visit(entry)` for those that have their sample's hash.
    template <class Visit>
    void preview(const Samples& samples, size_t count, Visit visit) const {
        Samples ahead;
        const Sample* from = samples.data();
        for (size_t depth = 0; depth < preview_depth; ++depth, from = ahead.data()) {
            const size_t before = std::exchange(count, 0);
            for (size_t i = 0; i < before; ++i) {
                const Entry& entry = entries_[from[i].entry];
                if (entry.hash == from[i].hash) visit(entry);
                if (entry.next == no_entry) continue;
                fetch(&entries_[entry.next]);
                ahead[count++] = {from[i].at, from[i].hash, entry.next};
            }
        }
    }

private:
    /// The top bits of a hash choose a chain and a word of the filter, and the lowest two bits of
    /// that word.
    static constexpr unsigned hash_bits = 32, min_bits = 10, max_bits = 26, cached_bits = 15;

    static Length filter_mask(Length hash) {
        static constexpr auto masks = [] {
            std::array<Length, 256> all{};
            for (unsigned i = 0; i < all.size(); ++i)
                all[i] = Length{1} << i % 32 | Length{1} << (i + 1 + i / 32) % 32;
            return all;
        }();
        return masks[hash % masks.size()];
    }

    Length hash_of(const char* gram) const {
        uint64_t first = 0;
        uint64_t last = 0;
        std::memcpy(&first, gram, sizeof first);
        std::memcpy(&last, gram + gram_size_ - sizeof last, sizeof last);
        return static_cast<Length>((first * 0x9E3779B97F4A7C15 + last * 0xD6E8FEB86659FD93) >> 32);
    }

    /// A bit for each of up to 64 grams, `stride` apart, that is set if it passes.
    uint64_t test_filter(const char* first, size_t stride, size_t count) const {
        constexpr uint64_t top_bit = uint64_t{1} << 63;
        uint64_t passed = 0;
#pragma GCC unroll 4
        for (size_t i = 0; i < count; ++i) {
            const Length hash = hash_of(first + i * stride);
            const Length missing = ~filter_[hash >> filter_shift_] & filter_mask(hash);
            passed = passed >> 1 | ((missing - uint64_t{1}) & top_bit);  // it borrows only from 0
        }
        return passed >> (64 - count);
    }

    size_t gram_size_ = 0;
    unsigned chain_shift_ = 0, filter_shift_ = 0;
    std::vector<Length> filter_, heads_;
    std::vector<Entry> entries_;
};

}  // namespace needlework
