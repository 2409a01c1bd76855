#include <doctest/doctest.h>

#include <list>
#include <stdexcept>

#include "algorithms/textbook/joker_search.hpp"
#include "support/oracles.hpp"
#include "support/strings.hpp"

using namespace needlework;
using namespace support;
using std::string;

namespace {

/// A pattern with '?' for jokers, none of which may lie over `forbidden`.
JokerPattern cut_at_jokers(string_view pattern, string_view forbidden) {
    JokerPattern cut{{}, static_cast<Length>(pattern.size())};
    for (Length at = 0; at < pattern.size();) {
        const string_view piece = pattern.substr(at, pattern.find('?', at) - at);
        if (!piece.empty()) cut.pieces.push_back({piece, at});
        at += static_cast<Length>(piece.size());
        const Length first_joker = at;
        while (at < pattern.size() && pattern[at] == '?') ++at;
        if (at > first_joker && !forbidden.empty())
            cut.pieces.push_back({forbidden, first_joker, true, at - first_joker});
    }
    return cut;
}

Starts masked(const JokerPattern& cut, const string& text, size_t step) {
    Starts starts;
    scan_in_steps(*mask_searcher(cut), text, step, step,
                  [&](Position start, size_t window) { starts.push_back(window + start); });
    return starts;
}

Starts sieved(const JokerPattern& cut, const string& text, size_t step) {
    Starts starts;
    size_t begin = 0;
    const auto searcher = joker_searcher(cut, [&](size_t offset) { return begin + offset; });
    for (size_t end = 0;;) {
        end = std::min(end + step, text.size());
        begin += searcher->scan(Exact(string_view(text).substr(begin, end - begin)).view(),
                                end == text.size(), [&](Starts& found) {
                                    starts.insert(starts.end(), found.begin(), found.end());
                                    return true;
                                });
        if (end == text.size()) break;
    }
    return starts;
}

/// Spells the letters with one to four bytes each, and returns the starts in letters. The text is
/// fed `step` letters at a time. Over 128 calls, a, b and c take every choice of sizes.
Starts masked_in_utf8(const JokerPattern& cut, const string& text, size_t step) {
    static size_t spelling = 0;
    const std::vector<string> shapes{"", "\xD0", "\xE2\x80", "\xF0\x9F\x98"};
    const auto spelled = [&, turn = spelling++ / 2](char letter) {
        const string& lead = shapes[(turn >> 2 * (letter % 3)) % shapes.size()];
        return lead + static_cast<char>(lead.empty() ? letter : 0x80 + letter % 64);
    };
    JokerPattern wide = cut;
    std::list<string> pieces;
    for (JokerPattern::Piece& piece : wide.pieces) {
        pieces.emplace_back();
        for (const char letter : piece.bytes) pieces.back() += spelled(letter);
        piece.bytes = pieces.back();
    }
    string bytes;
    std::vector<size_t> offsets{0};
    for (const char letter : text) offsets.push_back((bytes += spelled(letter)).size());

    const auto searcher = utf8_mask_searcher(wide);
    Starts starts;
    uint64_t count = 0;
    for (size_t begin = 0, letters = 0; letters < text.size();) {
        letters = std::min(letters + step, text.size());
        const Exact window(string_view(bytes).substr(begin, offsets[letters] - begin));
        searcher->count(window.view(), false, count);
        begin += searcher->scan(window.view(), false, [&](Starts& found) {
            for (const Position start : found) {
                const auto letter = std::lower_bound(offsets.begin(), offsets.end(), begin + start);
                REQUIRE(*letter == begin + start);
                starts.push_back(static_cast<Position>(letter - offsets.begin()));
            }
            return true;
        });
    }
    REQUIRE(count == starts.size());
    return starts;
}

void require_jokers_right(const string& pattern, const string& text, size_t step) {
    Starts expected;
    Starts avoiding_b;
    for (size_t at = 0; !pattern.empty() && at + pattern.size() <= text.size(); ++at) {
        const auto fits = [](char p, char t) { return p == t || p == '?'; };
        const auto is_allowed = [](char p, char t) { return p != '?' || t != 'b'; };
        if (!std::equal(pattern.begin(), pattern.end(), &text[at], fits)) continue;
        expected.push_back(at);
        if (std::equal(pattern.begin(), pattern.end(), &text[at], is_allowed))
            avoiding_b.push_back(at);
    }
    INFO(pattern.substr(0, 100), " in ", text.substr(0, 100), ", step ", step);
    for (const auto search : {sieved, masked, masked_in_utf8}) {
        if (search != sieved && pattern.size() > JokerPattern::longest_short) continue;
        REQUIRE(search(cut_at_jokers(pattern, ""), text, step) == expected);
        REQUIRE(search(cut_at_jokers(pattern, "b"), text, step) == avoiding_b);
    }
    if (pattern.find_first_not_of('?') == string::npos) return;
    Starts voted;
    textbook::joker_search(pattern, '?', text, [&](size_t start) { voted.push_back(start); });
    REQUIRE(voted == expected);
}

}  // namespace

TEST_CASE("every short pattern with jokers in every short text") {
    for (const string& pattern : all_strings("ab?", 4)) {
        for (const string& text : all_strings("ab", 5)) require_jokers_right(pattern, text, 2);
    }
}

TEST_CASE("patterns with jokers across the sieve's blocks, at every width") {
    for_each_width([] {
        Random random(1);
        for (int round = 0; round < 40; ++round) {
            string text = round % 2 == 0 ? random.string("aab", random.between(9000, 20'000))
                                         : repeated(random.string("ab", 3), 4096 * 3 + round % 3);
            text[random.between(0, text.size() - 1)] = 'c';
            const size_t size = round % 10 == 0 ? 4095 + round / 10 : random.between(1, 70);
            string pattern = random.substring(text, round % 13 == 0 ? 8500 : size);
            for (size_t i = random.between(0, 30); i > 0; --i) {
                pattern[random.between(0, pattern.size() - 1)] = '?';
            }
            require_jokers_right(pattern, text, random.between(1000, 30'000));
        }
    });
}

TEST_CASE("a short pattern with jokers at every vector edge") {
    const string longest = repeated("x?", JokerPattern::longest_short - 1) + 'y';
    for_each_width([&] {
        for (const string& pattern : {string("?x??y?"), longest}) {
            for (const size_t edge : {0U, 256U, 4096U}) {
                for (size_t at = edge - std::min<size_t>(edge, 8); at < edge + 66; ++at) {
                    require_jokers_right(pattern, string(at, '.') + pattern, 10'000);
                    require_jokers_right(pattern, string(at, 'b') + pattern + string(300, 'x'),
                                         999);
                }
            }
        }
    });
    CHECK_THROWS_AS(mask_searcher(cut_at_jokers(longest + '?', "")), std::length_error);
}

TEST_CASE("jokers in ASCII with a few other letters, at every width") {
    for_each_width([] {
        Random random(3);
        for (int round = 0; round < 64; ++round) {
            string text = random.string("cf", 30'000);  // these two are spelled alike
            for (int i = 0; i < 6; ++i) text.insert(random.between(0, text.size()), "ab");
            string pattern = text.substr(text.find("ab") / 2 * (1 + round % 2), 8);
            pattern[random.between(0, 7)] = '?';
            require_jokers_right(pattern, text, random.between(1, 40'000));
        }
    });
}

TEST_CASE("long runs of jokers, between which the forbidden letter barely fits" *
          doctest::test_suite("slow")) {
    for_each_width([] {
        Random random(2);
        for (const size_t run : {2U, 63U, 64U, 65U, 700U, 4095U, 4096U, 4097U, 9000U}) {
            string text;
            while (text.size() < 20'000)
                text += string(random.between(run - 1, run + 2), 'a') + 'b';
            require_jokers_right(string(run, '?'), text, 7000);
            require_jokers_right('b' + string(run, '?') + 'b', text, 30'000);
        }
    });
}

TEST_CASE("the pieces of a short pattern must lie apart, and inside it") {
    const std::vector<JokerPattern> faulty{{{{"ab", 2}}, 3},
                                           {{{"a", ~Length{0}}}, 3},
                                           {{{"a", 1, true, 3}}, 3},
                                           {{{"", 1, true}}, 3},
                                           {{{"ab", 0}, {"c", 1, true}}, 3}};
    for (const JokerPattern& pattern : faulty) {
        CHECK_THROWS_AS(mask_searcher(pattern), std::invalid_argument);
        CHECK_THROWS_AS(utf8_mask_searcher(pattern), std::invalid_argument);
    }
    CHECK_THROWS_AS(mask_searcher({{{"я", 2}}, 3}), std::invalid_argument);
    CHECK(utf8_mask_searcher({{{"я", 2}}, 3}) != nullptr);
}
