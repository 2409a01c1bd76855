#include "text/utf8.hpp"

#include <doctest/doctest.h>

#include "model/utf8.hpp"
#include "support/oracles.hpp"
#include "support/strings.hpp"
#include "vector/census.hpp"

using namespace needlework;
using namespace support;
using model::utf8_of;
using model::valid_prefix_size;
using std::string;

TEST_CASE("every character survives encoding and decoding") {
    string all;
    size_t count = 0;
    for (char32_t c = 0; c <= 0x10FFFF; c = c == 0xD7FF ? 0xE000 : c + 1, ++count) {
        string bytes(4, '\0');
        bytes.resize(static_cast<size_t>(encode_utf8(bytes.data(), c) - bytes.data()));
        REQUIRE((bytes == utf8_of(c) && decode_utf8(bytes).character == c));
        all += bytes;
    }
    for_each_width([&] {
        CHECK(valid_utf8_prefix(all) == all.size());
        CHECK(count_symbols(all, Unit::character) == count);
    });
}

TEST_CASE("every sequence of borderline bytes is judged by the definition") {
    const string before = repeated("я", 40);
    const string after(20, 'a');
    for (const string& bytes : all_strings(
             "\x7F\x80\x8F\x90\x9F\xA0\xBF\xC0\xC1\xC2\xDF\xE0\xE1\xED\xEF\xF0\xF4\xF5\xFF", 4)) {
        const size_t valid = valid_prefix_size(bytes);
        const size_t expected = before.size() + valid + (valid == bytes.size() ? after.size() : 0);
        REQUIRE(valid_utf8_prefix(string(before).append(bytes).append(after)) == expected);
    }
}

TEST_CASE("a fault or an end at every place, at every width") {
    for_each_width([] {
        for (const string unit : {"a", "яa", "€", "😀я"}) {
            const string text = repeated(unit, 2200);
            for (size_t at = 0; at < text.size(); ++at) {
                const string cut = text.substr(0, at);
                const size_t whole =
                    valid_prefix_size(cut.substr(at - at % unit.size())) + at - at % unit.size();
                REQUIRE(valid_utf8_prefix(Exact(cut).view()) == whole);
                REQUIRE(whole_utf8_prefix(Exact(cut).view()) == whole);
                REQUIRE(valid_utf8_prefix(with_letter(text, at, '\xC0')) == whole);
                REQUIRE(count_symbols(Exact(cut.substr(0, whole)).view(), Unit::character) ==
                        symbols_of(cut.substr(0, whole), Unit::character).size());
            }
        }
        for (size_t at = 0; at < 8400; ++at) {
            REQUIRE(ascii_prefix(Exact(with_letter(string(8400, 'a'), at, '\x80')).view()) == at);
            REQUIRE(ascii_prefix(Exact(string(at, '\x7F')).view()) == at);
        }
    });
}

TEST_CASE("the quick check passes plain letters, and stops before anything else") {
    const string plain = repeated("яé a", 600);
    for_each_width([&] {
        CHECK(plain_utf8_prefix(Exact(plain).view()) > plain.size() / 2);
        for (const string other : {"\u0306", "\u0483", "€", "😀", "\xD1 ", "\x8F", "\xC1\x81"}) {
            for (size_t at = 0; at <= plain.size(); ++at) {
                if (valid_prefix_size(plain.substr(at, 2)) == 0) continue;
                const string text = plain.substr(0, at) + other + plain;
                const size_t passed = plain_utf8_prefix(Exact(text).view());
                REQUIRE(passed <= at);
                REQUIRE(valid_prefix_size(text.substr(0, passed)) == passed);
            }
        }
    });
}

TEST_CASE("a census counts the line feeds, and finds one odd byte at any place") {
    const string lines = repeated("ab\n", 900);
    for_each_width([&] {
        CHECK(take_census(string(70'000, '\n')).line_feeds == 70'000);
        for (const char odd : {'\r', '\0', '\x80', '\t'}) {
            for (size_t at = 0; at < lines.size(); ++at) {
                const string text = with_letter(at % 2 == 0 ? lines : string(900, 'a'), at, odd);
                const Census census = take_census(Exact(text).view());
                REQUIRE(census.line_feeds ==
                        static_cast<size_t>(std::count(text.begin(), text.end(), '\n')));
                REQUIRE(census.has_cr == (odd == '\r'));
                REQUIRE(census.has_nul == (odd == '\0'));
                REQUIRE(census.has_non_ascii == (odd == '\x80'));
            }
        }
    });
}
