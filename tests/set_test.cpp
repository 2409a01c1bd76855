#include <doctest/doctest.h>

#include "algorithms/set_search.hpp"
#include "support/oracles.hpp"
#include "support/strings.hpp"

using namespace needlework;
using namespace support;
using std::string;

namespace {

using Matches = std::vector<std::pair<Position, Length>>;

void require_right(const std::vector<string>& strings, const string& text, Repeats repeats,
                   size_t step, size_t max_cells) {
    Matches expected;
    std::vector<Starts> starts_of(strings.size());
    for (Length i = 0; i < strings.size(); ++i) {
        const bool is_repeat =
            std::find(strings.begin(), strings.end(), strings[i]) != strings.begin() + i;
        if (!is_repeat || repeats == Repeats::each) starts_of[i] = naive_starts(strings[i], text);
        for (const Position start : starts_of[i]) expected.emplace_back(start, i);
    }
    std::sort(expected.begin(), expected.end());
    INFO(strings.size(), " patterns in ", text.substr(0, 100), ", step ", step, ", cells ",
         max_cells);

    const std::vector<string_view> patterns(strings.begin(), strings.end());
    SetSearcher searcher(patterns, repeats, max_cells);
    Matches found;
    scan_in_steps(searcher, text, step, step, [&](SetMatch match, size_t window) {
        found.emplace_back(window + match.start, match.pattern);
    });
    REQUIRE(found == expected);

    string_view rest = text;
    const std::vector<Occurrences> counts = count_occurrences(patterns, repeats, [&] {
        const string_view piece = rest.substr(0, step);
        rest.remove_prefix(piece.size());
        return piece;
    });
    for (size_t i = 0; i < strings.size(); ++i) {
        REQUIRE(counts[i].count == starts_of[i].size());
        if (counts[i].count > 0) REQUIRE(counts[i].first == starts_of[i][0]);
    }
}

}  // namespace

TEST_CASE("every triple of short patterns") {
    for (const string alphabet : {"ab", "ab\xFF"}) {
        const std::vector<string> patterns = all_strings(alphabet, alphabet.size() == 2 ? 3 : 2);
        string text;
        for (const string& part : all_strings(alphabet, 3)) text += part;
        for (const string& a : patterns) {
            for (const string& b : patterns) {
                for (const string& c : patterns) {
                    require_right({a, b, c}, text, Repeats::once, 1, 1);
                    require_right({a, b, c}, text, Repeats::each, text.size(), 100);
                }
            }
        }
    }
}

TEST_CASE("random sets, across lanes, blocks and the edge of the dense table") {
    string every_byte;
    for (int byte = 0; byte < 256; ++byte) every_byte += static_cast<char>(byte);
    const string fibonacci = fibonacci_word(80'000);
    Random random(1);
    for (int round = 0; round < 120; ++round) {
        const size_t size = random.between(2000, 70'000);
        const string text = round % 4 == 0
                                ? random.substring(fibonacci, size)
                                : random.string(round % 4 == 1 ? every_byte : "acgt", size);
        std::vector<string> patterns(random.between(0, 70));
        for (string& pattern : patterns) {
            pattern = random.substring(text, random.between(2, round % 5 == 0 ? 1100 : 12));
        }
        require_right(patterns, text, round % 2 == 0 ? Repeats::once : Repeats::each,
                      random.between(1, 2 * size), size_t{1} << random.between(0, 16));
    }
}

TEST_CASE("a match across every lane edge") {
    for (size_t at = 0; at < 8300; at += at % 1024 == 4 ? 1016 : 1) {
        require_right({"abc", "c"}, string(at, '.') + "abc" + string(9000, '.'), Repeats::each,
                      20'000, 100);
    }
}

TEST_CASE("many repeats of a prefix overflow the cached lists") {
    std::vector<string> patterns(300, "a");
    string text;
    for (const string& tail : all_strings("bc", 5)) {
        patterns.push_back("a" + tail);
        text += patterns.back();
    }
    require_right(patterns, text + text, Repeats::each, 1000, 1000);
}

TEST_CASE("a pattern longer than a block needs no recursion") {
    const string pattern = Random(2).string("ab", 300'000);
    require_right({pattern, "abba"}, "b" + pattern + pattern, Repeats::each, 50'000, 1000);
}

TEST_CASE("counting does not list the matches") {
    const string text(4'000'000, 'a');  // with these patterns, 2e10 matches
    std::vector<string_view> patterns;
    for (size_t size = 1; size <= 5000; ++size) patterns.emplace_back(text.data(), size);
    string_view rest = text;
    const auto counts =
        count_occurrences(patterns, Repeats::each, [&] { return std::exchange(rest, {}); });
    for (size_t i = 0; i < patterns.size(); ++i) REQUIRE(counts[i].count == text.size() - i);
}
