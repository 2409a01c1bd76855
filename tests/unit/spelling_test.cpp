// The same text gives the same answer, whether its letters are whole or in parts, and with -i in
// either case. make test-unicode has Unicode's own cases of composing.
#include <doctest/doctest.h>

#include <clocale>
#include <cwctype>

#include "model/utf8.hpp"
#include "support/oracles.hpp"
#include "support/shell.hpp"
#include "support/strings.hpp"
#include "text/compose.hpp"
#include "text/letter_case.hpp"
#include "text/unicode_tables.hpp"

using namespace needlework;
using namespace support;
using model::utf8_of;
using std::string;

TEST_CASE("a letter and its marks are the character that Unicode composes of them") {
    check_cases({
        {"kmp-find", "мои\nмои\u0306 дом\n", "-1\n"},
        {"kmp-find", "мой\nмои\u0306 мой\n", "0,4\n"},
        {"bm-find -e 'мои\u0306'", "мои\u0306 мой\n", "0,4\n"},
        {"z-find -e ệ", "e\u0323\u0302 e\u0302\u0323 ê\u0323 ẹ\u0302 ê", "0\n2\n4\n6\n"},
        {"aho-find", "cafe\u0301 é\ne\u0301\né\n", "4 é\n6 é\n"},
        {"cyclic-shift", "ёж\nже\u0308\n", "1\n"},
        {"kmp-find --format cses-1753", "е\u0308ж и ёж\nё\n", "2\n"},
        {"kmp-find --format mai-words", "ёж\nуж Е\u0308Ж\n", "1, 2\n"},
        {"aho-find --format leti-joker", "мои\u0306!\nмо?!\n?\n", "1\n"},
        {"kmp-find -e 한", "\u1112\u1161\u11AB ガ 한", "0,4\n"},
        {"kmp-find -e ガ", "カ\u3099", "0\n"},
        {"kmp-find -e м", "за\u0301м", "3\n"},  // Unicode has no stressed а
        {"kmp-find --bytes -e мои", "мои\u0306", "0\n"},
    });
}

TEST_CASE("every composition is made, at every width") {
    string parts, wholes;
    for (const unicode::Decomposition& row : unicode::decompositions) {
        if (unicode::range_with(row.whole, unicode::exclusions) != nullptr) continue;
        parts += utf8_of(row.first) + utf8_of(row.second) + "я ";
        wholes += utf8_of(row.whole) + "я ";
    }
    for_each_width([&] {
        CHECK(may_need_composing(parts));
        CHECK(bool{composed(parts) == wholes});
        CHECK_FALSE(may_need_composing(wholes));
    });
}

TEST_CASE("a text that is cut before its unfinished end is composed as it would be whole") {
    const std::vector<string> pieces{"e",      "и",      "\u0306", "\u0323", "\u0302",
                                     "\u1100", "\u1161", "\u11AB", "\n"};
    Random random(1);
    for (size_t round = 0; round < 3000; ++round) {
        string head, tail;
        // Some runs of marks are longer than are taken at a time.
        for (size_t count = random.between(0, 9); count > 0; --count) head += random.one_of(pieces);
        head += repeated("\u0302\u0323", 2 * random.between(0, 1) * random.between(0, 70));
        for (size_t count = random.between(0, 3); count > 0; --count) tail += random.one_of(pieces);
        const size_t cut = head.size() - unfinished_composition(head);
        REQUIRE(head.size() - cut <= 100);
        REQUIRE(composed(head.substr(0, cut)) + composed(head.substr(cut) + tail) ==
                composed(head + tail));
    }
}

TEST_CASE("-i folds every letter that has a simple case pair, whatever its size") {
    string all, expected;
    for (char32_t c = 0; c < 0x20000; c = c == 0xD7FF ? 0xE000 : c + 1) {
        all += utf8_of(c);
        expected += utf8_of(fold(c));
    }
    for_each_width([&] {
        CHECK(bool{folded(all, Unit::character) == expected});
        CHECK(bool{folded(repeated("Ⱥ", 2000), Unit::character) == repeated("ⱥ", 3000)});
    });
    check_cases({
        {"kmp-find -i", "ÉЁz\néёZ ÉЁZ eеz\n", "0,4\n"},
        {"kmp-find -i -e οδος", "ΟΔΟΣ οδοσ", "0,5\n"},
        {"kmp-find -i -e việt", "VIỆT VIE\u0323\u0302T", "0,5\n"},
        {"kmp-find -i -e 𐐨ა", "ẞ𐐀Ა", "1\n"},
        {"kmp-find -i -e ğüşi", "ĞÜŞI ĞÜŞİ", "0\n"},
        {"kmp-find -i -e ß", "ẞSSß", "0,3\n"},
        {"kmp-find -i --bytes -e яa", "ЯA яA", "4\n"},
        {"kmp-find --format mai-words", "мир ǆ\nМИР Ǆ\n", "1, 1\n"},
        {"aho-find -i", "He SHE\nhe\nShe\nHE\n", "1 he\n4 She\n5 he\n"},
        {"aho-find -i --format leti-joker", "xAxaBa\nxXX\nX\n", "1\n3\n"},
        {"aho-find -i --format leti-cut", "ȺBẞd\n1\nbß\n", "1\nȺd\n"},
        {"cyclic-shift -i", "a\na\n", "", "-i is not an option", 2},
    });
}

#if defined(__GLIBC__)
TEST_CASE("two letters fold alike if the C library pairs them") {
    REQUIRE(std::setlocale(LC_CTYPE, "C.UTF-8") != nullptr);
    for (char32_t c = 0; c < 0x2000; ++c) {
        if (c == U'İ' || c == U'ı') continue;  // only Turkish pairs them with i and I
        CAPTURE(static_cast<unsigned>(c));
        REQUIRE(fold(c) == fold(std::towupper(c)));
        REQUIRE(fold(c) == fold(std::towlower(c)));
    }
    std::setlocale(LC_CTYPE, "C");
}
#endif
