#include <doctest/doctest.h>

#include "algorithms/textbook/first_starts.hpp"
#include "algorithms/textbook/set_counts.hpp"
#include "algorithms/textbook/set_matches.hpp"
#include "algorithms/tuned/set_search.hpp"
#include "support/oracles.hpp"
#include "support/strings.hpp"

using namespace needlework;
using namespace support;
using std::string;

namespace {

using Matches = std::vector<std::pair<Position, Length>>;

void require_set_right(const std::vector<string>& strings, const string& text, Repeats repeats,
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
    for_each_width([&] {  // the narrowest have no filter, and leave all to the automaton
        SetSearcher searcher(patterns, repeats, max_cells);
        Matches found;
        scan_in_steps(searcher, text, step, step, [&](SetMatch match, size_t window) {
            found.emplace_back(window + match.start, match.pattern);
        });
        REQUIRE(found == expected);
    });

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

    if (repeats == Repeats::once) return;
    const auto listed = textbook::set_matches(textbook::Automaton<string>(strings), strings, text);
    REQUIRE(Matches(listed.begin(), listed.end()) == expected);
    const std::vector<size_t> totals = textbook::set_counts(strings, text);
    const std::vector<size_t> firsts = textbook::first_starts(strings, text);
    for (size_t i = 0; i < strings.size(); ++i) {
        REQUIRE(totals[i] == counts[i].count);
        REQUIRE(firsts[i] == (totals[i] == 0 ? string::npos : counts[i].first));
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
                    require_set_right({a, b, c}, text, Repeats::once, 1, 1);
                    require_set_right({a, b, c}, text, Repeats::each, text.size(), 100);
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
            pattern = random.substring(text, random.between(2, round % 5 == 0 ? 1900 : 12));
        }
        require_set_right(patterns, text, round % 2 == 0 ? Repeats::once : Repeats::each,
                          random.between(1, 2 * size), size_t{1} << random.between(0, 16));
    }
}

TEST_CASE("a match across every lane edge") {
    // Lanes are laid from the end of the text; these have long ones, short ones and a rest.
    for (size_t at = 0; at < 9400; at += at % 128 == 4 ? 120 : 1) {
        require_set_right({"abc", "c"}, string(9400 - at, '.') + "abc" + string(at, '.'),
                          Repeats::each, 20'000, 100);
    }
}

TEST_CASE("a few patterns at every vector edge") {
    const string long_one = Random(3).string("xyz", 40);
    const std::vector<string> patterns{"q", "мир", "мира", long_one, long_one.substr(0, 9), "\xFF"};
    for (const size_t edge : {0U, 256U, 4096U}) {
        for (size_t at = edge - std::min<size_t>(edge, 45); at < edge + 66; ++at) {
            const string& pattern = patterns[at % patterns.size()];
            const string before(at, '.');
            require_set_right(patterns, before + pattern, Repeats::each, 10'000, 100);
            require_set_right(patterns, before + long_one.substr(0, 39), Repeats::each, 999, 100);
            require_set_right(patterns, before + pattern + before, Repeats::each, 10'000, 100);
        }
    }
}

TEST_CASE("the end of the text matches no NUL of a pattern, at every width") {
    require_set_right({string("a\0", 2), string("a\0\0\0\0\0\0\0\0\0", 10)}, "ba", Repeats::each, 9,
                      100);
}

TEST_CASE("the filter and the automaton take turns, at every width") {
    Random random(4);
    const std::vector<string> patterns{"aaaaaaaaaaaaaaaaaaaaaaaaaaaaaab", "bc", "cdcdc", "ddd"};
    string text;
    for (int turn = 0; turn < 2; ++turn)
        text += string(20'000, 'a') + random.string("bcdefghijklmnopqrstuvwxyz", 1'100'000);
    require_set_right(patterns, text, Repeats::each, 250'000, 1000);
}

TEST_CASE("many repeats of a prefix overflow the cached lists") {
    std::vector<string> patterns(300, "a");
    string text;
    for (const string& tail : all_strings("bc", 5)) {
        patterns.push_back("a" + tail);
        text += patterns.back();
    }
    require_set_right(patterns, text + text, Repeats::each, 1000, 1000);
}

TEST_CASE("a pattern longer than a block needs no recursion") {
    const string pattern = Random(2).string("ab", 300'000);
    require_set_right({pattern, "abba"}, "b" + pattern + pattern, Repeats::each, 50'000, 1000);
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
