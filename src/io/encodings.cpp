#include "io/encodings.hpp"

#include <algorithm>
#include <cstring>

namespace needlework {

namespace {

/// The characters of the bytes from 0x80 on. A space stands for a stray.
std::u16string_view upper_half(Encoding page) {
    // clang-format off
    if (page == Encoding::cp1251) return
        u"ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–— ™љ›њќћџ"
        u" ЎўЈ¤Ґ¦§Ё©Є«¬ ®Ї°±Ііґµ¶·ё№є»јЅѕї"
        u"АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"
        u"абвгдежзийклмнопрстуфхцчшщъыьэюя";
    if (page == Encoding::koi8r) return
        u"─│┌┐└┘├┤┬┴┼▀▄█▌▐░▒▓⌠■∙√≈≤≥ ⌡°²·÷"
        u"═║╒ё╓╔╕╖╗╘╙╚╛╜╝╞╟╠╡Ё╢╣╤╥╦╧╨╩╪╫╬©"
        u"юабцдефгхийклмнопярстужвьызшэщчъ"
        u"ЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧЪ";
    if (page == Encoding::cp866) return
        u"АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"
        u"абвгдежзийклмноп░▒▓│┤╡╢╖╕╣║╗╝╜╛┐"
        u"└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀"
        u"рстуфхцчшщъыьэюяЁёЄєЇїЎў°∙·√№¤■ ";
    // clang-format on
    return u"";
}

/// How much a character speaks for Russian text: a frequent letter most, and a sign against it.
int weight(char32_t c) {
    constexpr std::u32string_view small = U"оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ";
    constexpr std::u32string_view capital = U"ОЕАИНТСРВЛКМДПУЯЫЬГЗБЧЙХЖШЮЦЩЭФЁЪ";
    constexpr std::u32string_view neutral = U"«»–—…№іїєґўІЇЄҐЎ";
    if (const size_t rank = small.find(c); rank != std::u32string_view::npos)
        return 40 - static_cast<int>(rank);
    if (const size_t rank = capital.find(c); rank != std::u32string_view::npos)
        return 33 - static_cast<int>(rank);
    return neutral.find(c) == std::u32string_view::npos ? -20 : 5;
}

int russian_score(Encoding page, string_view sample) {
    constexpr int misplaced = -20;
    std::array<int, 128> weights{};
    for (size_t i = 0; i < 128; ++i) weights[i] = weight(upper_half(page)[i]);
    const auto is_latin = [&](size_t i) {
        return i < sample.size() && ascii_lower(sample[i]) >= 'a' && ascii_lower(sample[i]) <= 'z';
    };
    int score = 0;
    char32_t previous = 0;
    for (size_t i = 0; i < sample.size(); ++i) {
        const auto byte = static_cast<unsigned char>(sample[i]);
        const char32_t c = page_character(page, byte);
        // Accents sit among Latin letters, and a capital does not follow a small letter.
        const bool is_odd = is_latin(i - 1) || is_latin(i + 1) ||
                            (previous >= U'а' && previous <= U'я' && c >= U'А' && c <= U'Я');
        if (byte >= 0x80) score += is_odd ? misplaced : weights[byte - 0x80U];
        previous = c;
    }
    return score;
}

}  // namespace

char32_t page_character(Encoding page, unsigned char byte) {
    if (byte < 0x80) return byte;
    const std::u16string_view upper = upper_half(page);
    return upper.empty() || upper[byte - 0x80U] == ' ' ? stray_byte_base + byte
                                                       : upper[byte - 0x80U];
}

char* decode_page(Encoding page, string_view bytes, char* to) {
    if (bytes.size() < 256) {
        for (const char c : bytes)
            to = encode_utf8(to, page_character(page, static_cast<unsigned char>(c)));
        return to;
    }
    std::array<std::array<char, 4>, 256> forms{};  // each ends with its size
    for (size_t byte = 0; byte < 256; ++byte) {
        char* const form = forms[byte].data();
        form[3] = static_cast<char>(
            encode_utf8(form, page_character(page, static_cast<unsigned char>(byte))) - form);
    }
    for (const char c : bytes) {
        const std::array<char, 4>& form = forms[static_cast<unsigned char>(c)];
        std::memcpy(to, form.data(), 4);
        to += form[3];
    }
    return to;
}

std::string encode_back(Encoding encoding, string_view text) {
    if (ascii_prefix(text) == text.size()) return std::string(text);
    std::string bytes(text.size(), '\0');
    char* to = bytes.data();
    const std::u16string_view upper = upper_half(encoding);
    for (const char32_t c : to_characters(text, true)) {
        const size_t index =
            c < 0x80 || c > 0xFFFF ? upper.size() : upper.find(static_cast<char16_t>(c));
        if (is_stray_byte(c) || index < upper.size()) {
            *to++ = static_cast<char>(is_stray_byte(c) ? c - stray_byte_base : 0x80 + index);
        } else {
            to = encode_utf8(to, c);
        }
    }
    bytes.resize(static_cast<size_t>(to - bytes.data()));
    return bytes;
}

Utf8Evidence::Utf8Evidence(string_view sample, bool is_cut) {
    if (is_cut && whole_utf8_prefix(sample) < sample.size() &&
        decode_utf8(sample.substr(whole_utf8_prefix(sample))).size == 0) {
        sample = sample.substr(0, whole_utf8_prefix(sample));
    }
    if (valid_utf8_prefix(sample) == sample.size()) return;  // nothing to weigh
    for (size_t run = 0; !sample.empty();) {
        const Decoded next = decode_utf8(sample);
        const bool is_stray = is_stray_byte(next.character);
        run = is_stray ? run + 1 : 0;
        longest_stray_run = std::max(longest_stray_run, run);
        strays += is_stray ? 1 : 0;
        // Many a three-letter word of CP866 is a valid character by chance, so those do not count.
        const bool may_be_cp866 =
            next.size == 3 && (sample[1] & 0xF0) == 0xA0 && (sample[2] & 0xF0) == 0xA0;
        characters += next.size > 1 && !may_be_cp866 ? 1 : 0;
        sample.remove_prefix(std::max<size_t>(next.size, 1));
    }
}

Encoding guess_page(string_view sample) {
    constexpr size_t enough = 4096;
    Encoding best = Encoding::other_page;
    int best_score = 0;
    for (const Encoding page : {Encoding::cp1251, Encoding::koi8r, Encoding::cp866}) {
        if (const int score = russian_score(page, sample.substr(0, enough)); score > best_score) {
            best = page;
            best_score = score;
        }
    }
    return best;
}

}  // namespace needlework
