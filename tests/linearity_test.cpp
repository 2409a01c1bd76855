// Time is linear if the number of comparisons is, which no noisy clock can blur.
#include <doctest/doctest.h>

#include "algorithms/boyer_moore.hpp"
#include "algorithms/cyclic_kmp.hpp"
#include "algorithms/vector_skip.hpp"
#include "algorithms/z_search.hpp"
#include "support/strings.hpp"

using namespace needlework;
using namespace support;
using std::string;

namespace {

constexpr size_t n = 200'000;
constexpr size_t m = 2000;

struct Counter {
    size_t search = 0, table = 0;

    void operator()(Compared /*step*/) { ++search; }
    void operator()(TableCompared /*step*/) { ++table; }
    template <class Step>
    void operator()(const Step& /*step*/) {}
};

/// The vector skip, with the bytes that it compares for the algorithm counted as well.
struct CountedSkip : VectorSkip {
    using VectorSkip::VectorSkip;
    size_t compared = 0;

    size_t equal_ahead(size_t start, size_t offset) {
        return counted(VectorSkip::equal_ahead(start, offset));
    }
    size_t equal_behind(size_t start, size_t offset, size_t lowest) {
        return counted(VectorSkip::equal_behind(start, offset, lowest));
    }
    size_t counted(size_t bytes) {
        compared += bytes;
        return bytes;
    }
};

template <class Algorithm>
void check_bounds(const string& pattern, const string& text, size_t per_character) {
    const Consumer<Position> discard = [](std::vector<Position>& /*starts*/) { return true; };
    Batch<Position> report(discard);
    Counter plain;
    NoSkip no_skip;
    Algorithm(pattern, plain).scan(string_view(text), no_skip, report, plain);
    CHECK(plain.table <= 2 * pattern.size());
    CHECK(plain.search <= per_character * text.size());
    CHECK(plain.search >= text.size() / pattern.size());

    Counter skipping;
    CountedSkip skip(pattern);
    skip.open(text);
    Algorithm(pattern).scan(string_view(text), skip, report, skipping);
    CHECK(skipping.search + skip.compared <= per_character * text.size());
}

}  // namespace

TEST_CASE("comparisons are linear on the inputs that make careless searches quadratic") {
    const string run(m, 'a');
    const string fibonacci = fibonacci_word(n);
    const std::vector<string> patterns{run,
                                       with_letter(run, 0, 'b'),
                                       with_letter(run, m / 2, 'b'),
                                       with_letter(run, m - 1, 'b'),
                                       repeated("ab", m),
                                       with_letter(repeated("ab", m), m / 2, 'b'),
                                       fibonacci.substr(0, m)};
    const std::vector<string> texts{string(n, 'a'), repeated("ab", n), fibonacci,
                                    repeated(run.substr(1) + "b", n),
                                    repeated(run.substr(m / 2 - 1) + "b", n)};
    for (const string& pattern : patterns) {
        for (const string& text : texts) {
            check_bounds<Kmp<char>>(pattern, text, 2);
            check_bounds<ZSearch<char>>(pattern, text, 2);
            check_bounds<BoyerMoore<char>>(pattern, text, 3);
        }
    }
}

TEST_CASE("the skip leaves few starts to verify on periodic text") {
    const string text(n, 'a');
    for (const size_t odd : {size_t{0}, m / 5, m / 2, m - 1}) {
        const string pattern = with_letter(string(m, 'a'), odd, 'b');
        const Consumer<Position> refuse = [](std::vector<Position>& /*starts*/) { return false; };
        Batch<Position> report(refuse);
        VectorSkip skip(pattern);
        skip.open(text);
        Counter counter;
        Kmp<char>(pattern).scan(string_view(text), skip, report, counter);
        CHECK(counter.search < 10);
    }
}

TEST_CASE("KMP reads a string twice with at most 4n comparisons") {
    const string a(n, 'a');
    const string b = with_letter(a, n - 1, 'b');
    Kmp<char> kmp(b);
    Counter counter;
    CHECK_FALSE(shift_by_kmp<char>(a, kmp, counter));
    CHECK(counter.search >= 2 * n - 1);
    CHECK(counter.search <= 4 * n);
}
