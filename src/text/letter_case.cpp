#include "text/letter_case.hpp"

#include <array>
#include <numeric>

#include "vector/scan.hpp"

namespace needlework {

namespace {

/// Capitals from `first` to `last`, whose small letters begin at `small`. If that is the very next
/// character, the two cases alternate.
struct CapitalRange {
    char16_t first, last, small;
};

// clang-format off
constexpr CapitalRange capital_ranges[] = {
    {u'À', u'Ö', u'à'}, {u'Ø', u'Þ', u'ø'}, {u'Ā', u'Į', u'ā'}, {u'Ĳ', u'Ķ', u'ĳ'},
    {u'Ĺ', u'Ň', u'ĺ'}, {u'Ŋ', u'Ŷ', u'ŋ'}, {u'Ź', u'Ž', u'ź'}, {u'Ƃ', u'Ƅ', u'ƃ'},
    {u'Ɖ', u'Ɗ', u'ɖ'}, {u'Ơ', u'Ƥ', u'ơ'}, {u'Ʊ', u'Ʋ', u'ʊ'}, {u'Ƴ', u'Ƶ', u'ƴ'},
    {u'ǋ', u'Ǜ', u'ǌ'}, {u'Ǟ', u'Ǯ', u'ǟ'}, {u'ǲ', u'Ǵ', u'ǳ'}, {u'Ǹ', u'Ȟ', u'ǹ'},
    {u'Ȣ', u'Ȳ', u'ȣ'}, {u'Ɇ', u'Ɏ', u'ɇ'}, {u'Ͱ', u'Ͳ', u'ͱ'}, {u'Έ', u'Ί', u'έ'},
    {u'Ύ', u'Ώ', u'ύ'}, {u'Α', u'Ρ', u'α'}, {u'Σ', u'Ϋ', u'σ'}, {u'Ϙ', u'Ϯ', u'ϙ'},
    {u'Ͻ', u'Ͽ', u'ͻ'}, {u'Ѐ', u'Џ', u'ѐ'}, {u'А', u'Я', u'а'}, {u'Ѡ', u'Ҁ', u'ѡ'},
    {u'Ҋ', u'Ҿ', u'ҋ'}, {u'Ӂ', u'Ӎ', u'ӂ'}, {u'Ӑ', u'Ԯ', u'ӑ'}, {u'Ա', u'Ֆ', u'ա'},
};

/// The other letters that fold, each followed by what it folds to.
constexpr std::u16string_view letter_pairs =
    u"µμŸÿƁɓƆɔƇƈƋƌƎǝƏəƐɛƑƒƓɠƔɣƖɩƗɨƘƙƜɯƝɲƟɵƦʀƧƨƩʃƬƭƮʈƯưƷʒƸƹƼƽǄǆǅǆǇǉǈǉ"
    u"ǊǌǱǳǶƕǷƿȠƞȻȼȽƚɁɂɃƀɄʉɅʌ\u0345ιͶͷͿϳΆάΌόςσϏϗϐβϑθϕφϖπϰκϱρϴθϵεϷϸϹϲϺϻӀӏ";
// clang-format on

constexpr size_t two_byte_end = 0x800;

const std::array<char16_t, two_byte_end>& fold_table() {
    static const auto table = [] {
        std::array<char16_t, two_byte_end> folded{};
        std::iota(folded.begin(), folded.end(), u'\0');
        std::iota(&folded['A'], &folded['Z'] + 1, u'a');
        for (const auto [first, last, small] : capital_ranges) {
            for (size_t c = first; c <= last; c += small == first + 1 ? 2 : 1)
                folded[c] = static_cast<char16_t>(c - first + small);
        }
        for (size_t i = 0; i < letter_pairs.size(); i += 2)
            folded[letter_pairs[i]] = letter_pairs[i + 1];
        return folded;
    }();
    return table;
}

/// Whether two bytes are a character that is worth looking up: any but a small Russian letter.
constexpr bool may_fold(unsigned char lead, unsigned char next) {
    // Bitwise, so that the compiler can widen a loop over it.
    const auto pair = static_cast<unsigned char>(lead << 3 | (next >> 3 & 7));  // the code / 8
    return (static_cast<int>((lead & 0xE0) == 0xC0) &
            static_cast<int>(static_cast<unsigned char>(pair - U'а' / 8) >= 6)) != 0;
}

}  // namespace

char32_t fold(char32_t character) {
    return character < two_byte_end ? static_cast<char32_t>(fold_table()[character]) : character;
}

void fold_case(string_view text, Encoding encoding, char* to) {
    with_vector([=](const auto& zero) NEEDLEWORK_KERNEL {
        const size_t size = text.size();
        for (size_t i = 0; i < size; ++i) to[i] = ascii_lower(text[i]);
        if (encoding != Encoding::utf8) return;
        const auto* const bytes = reinterpret_cast<const unsigned char*>(text.data());
        const char16_t* const table = fold_table().data();
        const auto fold_at = [=](size_t at) {
            const char16_t folded = table[(bytes[at] & 0x1FU) << 6 | (bytes[at + 1] & 0x3FU)];
            to[at] = static_cast<char>(0xC0 | folded >> 6);
            to[at + 1] = static_cast<char>(0x80 | (folded & 0x3F));
        };
        size_t at = 0;
        for (std::array<char, 64> flags{}; at + flags.size() < size; at += flags.size()) {
            for (size_t i = 0; i < flags.size(); ++i)
                flags[i] = may_fold(bytes[at + i], bytes[at + i + 1]) ? 1 : 0;
            for (uint64_t bits = ~equal_bits(zero, flags.data(), '\0'); bits != 0; bits &= bits - 1)
                fold_at(at + lowest_bit(bits));
        }
        for (; at + 1 < size; ++at) {
            if (may_fold(bytes[at], bytes[at + 1])) fold_at(at);
        }
    });
}

}  // namespace needlework
