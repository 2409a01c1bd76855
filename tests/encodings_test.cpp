// Encodings, letter case and the widths of characters.
#include <doctest/doctest.h>

#include <clocale>
#include <cwchar>
#include <cwctype>

#include "explain/display.hpp"
#include "io/encodings.hpp"
#include "io/letter_case.hpp"
#include "support/model_text.hpp"
#include "support/oracles.hpp"
#include "support/shell.hpp"
#include "support/strings.hpp"

using namespace needlework;
using namespace support;
using std::string;

namespace {

/// UTF-8 text as the system's iconv saves it in an encoding.
string saved_as(const string& encoding, const string& text) {
    const Result result = Shell().run("iconv -f UTF-8 -t " + encoding, text);
    REQUIRE(result.status == 0);
    return result.out;
}

const string sentence = "Вечером Ёжик нёс домой яблоко, а ёжик-сосед смотрел.\n";

}  // namespace

TEST_CASE("each code page is the system's, and gives every byte back") {
    string bytes;
    for (int byte = 0; byte < 256; ++byte) bytes += static_cast<char>(byte);
    for (const Encoding page :
         {Encoding::cp1251, Encoding::koi8r, Encoding::cp866, Encoding::other_page}) {
        string text(1000, '\0');
        text.resize(static_cast<size_t>(decode_page(page, bytes, text.data()) - text.data()));
        CHECK(count_characters(text) == 256);
        CHECK(encode_back(page, text) == bytes);
        if (page == Encoding::other_page) continue;
        std::u32string known = to_characters(text, true);
        known.erase(std::remove_if(known.begin(), known.end(), is_stray_byte), known.end());
        CHECK(known.size() >= 253);
        CHECK(saved_as(string(encoding_names.at(static_cast<size_t>(page))), model_encode(known)) ==
              encode_back(page, model_encode(known)));
    }
}

TEST_CASE("the code pages are told apart by their letters") {
    for (const string text : {"привет, мир", "МОСКВА СТОИТ НА РЕКЕ", "Ошибка: file not found",
                              "она", "Да здравствует"}) {
        CAPTURE(text);
        CHECK(guess_page(saved_as("CP1251", text)) == Encoding::cp1251);
        CHECK(guess_page(saved_as("KOI8-R", text)) == Encoding::koi8r);
        CHECK(guess_page(saved_as("CP866", text)) == Encoding::cp866);
    }
    CHECK(guess_page(saved_as("LATIN1", "déjà vu à l'hôtel")) == Encoding::other_page);
}

TEST_CASE("a Russian pattern is found in every encoding, which a note names") {
    for (const string encoding : {"CP1251", "KOI8-R", "CP866", "UTF-16LE", "UTF-16BE"}) {
        const string text = saved_as(encoding, sentence);
        const string list = saved_as(encoding, "ёжик\nдомой\n");
        const bool is_page = encoding[0] != 'U';
        const auto printed = [&](const string& answer) {
            return is_page ? saved_as(encoding, answer) : answer;
        };
        check_cases({
            {"kmp-find -e ёжик", text, "33\n", encoding},
            {"z-find -i -e ЁЖИК", text, "8\n33\n", encoding},
            {"bm-find -i", saved_as(encoding, "ЁЖИК\n" + sentence), "8,33\n", encoding},
            {"bm-find -e ёжик --encoding " + encoding, text, "33\n"},
            {"aho-find -e домой -e ', '", text, "18 домой\n30 , \n", encoding},
            {"aho-find", text + list, printed("18 домой\n34 ёжик\n"), encoding},
            {"echo '" + sentence + "' > text; aho-find -f - text", list,
             printed("18 домой\n34 ёжик\n"), encoding},
            {"kmp-find --format mai-words -e 'нёс домой'", text, "1, 3\n", encoding},
            {"kmp-find --format acmp-202 -e ёжик --encoding " + encoding, text, "33\n"},
            {"kmp-find --trace | grep -c '^  pattern  ё ж и к$' | sed 's/^[1-9].*/shown/'",
             saved_as(encoding, "ёжик\n" + sentence), "shown\n", encoding},
        });
    }
    check_cases({
        {"z-find --encoding cp1251", "\xFF\xFE\xFF\n\xFF\n", "0\n2\n"},
        {"kmp-find --encoding latin1", "a\na\n", "",
         "utf-8, utf-16le, utf-16be, cp1251, koi8-r, cp866", 2},
        {"kmp-find --encoding utf-8 --bytes", "a\na\n", "",
         "--bytes cannot be used with --encoding", 2},
        // However a list is guessed, it matches a text that was saved in the same way.
        {R"(printf '\366\371\n' > list; aho-find -c -f list 2> /dev/null)",
         saved_as("CP1251", "цщ " + sentence), "1\n"},
        {"echo домой | iconv -f UTF-8 -t KOI8-R > list; aho-find -c -f list 2>&1 | grep -c 'reads "
         "like CP1251'",
         saved_as("CP1251", sentence), "1\n"},
    });
}

TEST_CASE("UTF-16 without a mark is decoded, and text that merely has NULs is not") {
    using namespace std::string_literals;
    check_cases({
        {"kmp-find", saved_as("UTF-16LE", "ab\nabab\n"), "0,2\n", "UTF-16LE"},
        {"kmp-find", saved_as("UTF-16BE", "b\r\n«a😀b» — b") + "\x1A", "3,8\n", "UTF-16BE"},
        {"kmp-find --format cses-1753", saved_as("UTF-16LE", "abab\nab"), "2\n", "UTF-16LE"},
        {"z-find --format itmo-z", saved_as("UTF-16", "яяб\n"), "1 0\n"},
        {"kmp-find --format acmp-202 -e ab", saved_as("UTF-16LE", "abab"), "\n", "UTF-16"},
        {"kmp-find --bytes -e b", saved_as("UTF-16LE", "abab"), "2,6\n"},
        {"kmp-find", "a\0\na\0a\0\n"s, "0,2\n"},
        {"kmp-find -e b", "a\0b\0\0\0b\0"s, "2,6\n"},
        {"kmp-find -e b", "a\0bin\0boot\0b\0"s, "2,6,11\n"},
    });
}

TEST_CASE("mostly valid UTF-8 is UTF-8, wherever the stray lies") {
    const string gap(200'000, '.');
    check_cases({
        {"kmp-find -e мир", "\xFFпривет мир", "8\n", "not valid UTF-8"},
        {"kmp-find -e мир", "\xFF" + gap + "привет мир", "200008\n", "not valid UTF-8"},
        {"z-find", "\xFF" + gap + "привет мир\nмир\n", "200008\n", "not valid UTF-8"},
        {"kmp-find -e мир", saved_as("CP1251", "привет" + gap + " мир"), "200007\n", "CP1251"},
        {"kmp-find -e мир --stats 2>&1 | grep matches", "\xFFпривет мир", "matches: 1\n"},
        // A lone letter of a code page looks like a stray, and still matches itself.
        {"kmp-find 2> /dev/null", saved_as("CP1251", "я\n" + gap + " моя семья"),
         "200003,200009\n"},
    });
}

TEST_CASE("-i folds ASCII, Latin-1 and Cyrillic, and nothing else") {
    string all;
    string expected;
    for (char32_t c = 0; c < 0x3000; ++c) {
        all += utf8_of(c);
        expected += utf8_of(small_letter(c));
    }
    for_each_width([&] {
        string folded(all.size(), '\0');
        fold_case(all, true, folded.data());
        CHECK(bool{folded == expected});
    });
    check_cases({
        {"kmp-find -i", "ÉЁz\néёZ ÉЁZ eеz\n", "0,4\n"},
        {"kmp-find -i -e σ", "Σσ", "1\n"},
        {"kmp-find -i --bytes -e яa", "ЯA яA", "4\n"},
        {"aho-find -i", "He SHE\nhe\nShe\nHE\n", "1 he\n4 She\n5 he\n"},
        {"aho-find -i --format leti-joker", "xAxaBa\nxXX\nX\n", "1\n3\n"},
        {"aho-find -i --format leti-cut", "aBCd\n1\nbc\n", "1\nad\n"},
        {"cyclic-shift -i", "a\na\n", "", "-i is not an option", 2},
    });
}

#if defined(__GLIBC__)
TEST_CASE("widths and small letters are those of the C library") {
    REQUIRE(std::setlocale(LC_CTYPE, "C.UTF-8") != nullptr);
    for (char32_t c = 0xA0; c < 0x530; c = c == 0xFF ? 0x400 : c + 1) {
        REQUIRE(small_letter(c) == std::towlower(c));
    }
    size_t differing = 0;
    for (char32_t c = 0; c < 0x30000; ++c) {
        const int width = wcwidth(static_cast<wchar_t>(c));
        const bool is_escaped = shown(c).size() > 1 && shown(c)[0] == '\\';
        if (width >= 0 && !is_escaped && columns(shown(c)) != static_cast<size_t>(width))
            ++differing;
    }
    CHECK(differing < 400);  // a later library knows newer characters
    std::setlocale(LC_CTYPE, "C");
}
#endif

TEST_CASE("the marker of a trace allows for wide and combining characters") {
    const string trace = Shell().run("kmp-find --trace -e x", "✅\u0E31⚡x").out;
    CHECK(trace.find("  text          ✅ \\u{E31}      ⚡       x\n"
                     "  pattern                                x\n"
                     "                                         ^ text[3]") != string::npos);
}
