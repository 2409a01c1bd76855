#include "model/text.hpp"

#include <algorithm>
#include <utility>

#include "model/kind.hpp"
#include "model/utf8.hpp"

namespace model {

namespace {

using std::size_t;
using namespace std::string_view_literals;

constexpr char32_t unknown_letter = 0xFFFD;

/// The marks that the model knows. The dot below goes before the two above.
constexpr char32_t dot = 0x323, circumflex = 0x302, breve = 0x306;

bool is_mark(char32_t c) { return c == dot || c == circumflex || c == breve; }

/// All that Unicode composes of those marks with the letters e and и.
constexpr struct {
    char32_t whole, letter, mark;
} compositions[] = {{U'й', U'и', breve},      {U'Й', U'И', breve}, {U'ê', U'e', circumflex},
                    {U'Ê', U'E', circumflex}, {U'ĕ', U'e', breve}, {U'Ĕ', U'E', breve},
                    {U'ẹ', U'e', dot},        {U'Ẹ', U'E', dot},   {U'ệ', U'ẹ', circumflex},
                    {U'Ệ', U'Ẹ', circumflex}};

/// Pairs beyond ASCII and Russian. The last three differ in size.
constexpr std::u32string_view capitals = U"ÊĔẸỆЁȺẞſ", smalls = U"êĕẹệёⱥßs";
constexpr std::u32string_view caseless = U"\u0085\u00A0\u2009\u3000\uFEFFѯ€₭ガ😀😁";

bool is_among(char32_t c, std::u32string_view set) { return set.find(c) != Line::npos; }

bool is_known(char32_t c) {
    return c < 0x80 || (c >= U'А' && c <= U'я') || c >= raw_byte || is_mark(c) ||
           is_among(c, capitals) || is_among(c, smalls) || is_among(c, caseless);
}

/// Whether the table above has all that these marks do to it.
bool takes_known_marks(char32_t c) {
    return c < 'A' || c == fault || is_among(c, U"eEиИяЯȺⱥ") || is_among(c, caseless);
}

Line as_bytes(std::string_view bytes) {
    Line text;
    for (const char c : bytes) {
        const char32_t byte = static_cast<unsigned char>(c);
        text.push_back(byte < 0x80 ? byte : raw_byte + byte);
    }
    return text;
}

Line from_utf8(std::string_view bytes) {
    Line text;
    while (!bytes.empty()) {
        char32_t c = 0;
        const size_t size = valid_size(bytes, c);
        text += size == 0 ? fault : c;
        bytes.remove_prefix(std::max<size_t>(size, 1));
    }
    return text;
}

Line from_units(std::string_view bytes, size_t size, bool is_big_endian) {
    Line text;
    for (; bytes.size() >= size; bytes.remove_prefix(size)) {
        char32_t unit = 0;
        for (size_t i = 0; i < size; ++i)
            unit = unit << 8 | static_cast<unsigned char>(bytes[is_big_endian ? i : size - 1 - i]);
        const bool follows_high = !text.empty() && text.back() / 0x400 == 0xD800 / 0x400;
        if (size == 2 && follows_high && unit / 0x400 == 0xDC00 / 0x400) {
            text.back() = 0x10000 + text.back() % 0x400 * 0x400 + unit % 0x400;
        } else {
            text += unit;
        }
    }
    const auto invalid = std::find_if_not(text.begin(), text.end(), is_scalar);
    return invalid == text.end() && bytes.empty() ? text : Line(text.begin(), invalid) + fault;
}

Line from_cp1251(std::string_view bytes) {
    Line text;
    for (const char c : bytes) {
        const char32_t byte = static_cast<unsigned char>(c);
        if (byte == 0x98) return text + fault;
        text += byte >= 0xC0                  ? U'А' + (byte - 0xC0)
                : byte < 0x80 || byte == 0xA0 ? byte
                                              : unknown_letter;
    }
    return text;
}

/// A mark counts before a name. In a code page, though, two bytes may be letters.
std::string declared_encoding(const std::string& name, std::string_view input) {
    const auto has = [&](std::string_view mark) { return input.substr(0, mark.size()) == mark; };
    if (has("\xEF\xBB\xBF")) return name.empty() ? "" : "utf-8";
    if (has("\xFF\xFE\0\0"sv)) return "utf-32le";
    if (has("\0\0\xFE\xFF"sv)) return "utf-32be";
    if (name == "cp1251") return name;
    return has("\xFF\xFE") ? "utf-16le" : has("\xFE\xFF") ? "utf-16be" : name;
}

Line decoded(const std::string& encoding, std::string_view bytes) {
    if (encoding.empty() || encoding == "utf-8") return from_utf8(bytes);
    if (encoding == "cp1251") return from_cp1251(bytes);
    return from_units(bytes, encoding[4] == '1' ? 2 : 4, encoding[6] == 'b');
}

Line with_line_feeds(const Line& text) {
    Line result;
    for (size_t at = 0; at < text.size(); ++at) {
        const bool begins_longer_end =
            text.compare(at, 2, U"\r\n") == 0 || text.compare(at, 3, U"\r\r\n") == 0;
        if (!begins_longer_end) result += text[at] == '\r' ? U'\n' : text[at];
    }
    return result;
}

/// Takes a letter apart, sorts its marks, and joins each that no mark of its own side has blocked.
Line composed_letter(char32_t letter, Line marks) {
    for (bool has_parts = true; std::exchange(has_parts, false);) {
        for (const auto& row : compositions) {
            if (row.whole != letter) continue;
            letter = row.letter;
            marks.insert(0, 1, row.mark);
            has_parts = true;
        }
    }
    if (!takes_known_marks(letter) || marks.size() > 30) throw Unknown{};
    std::stable_partition(marks.begin(), marks.end(), [](char32_t mark) { return mark == dot; });
    Line left;
    for (const char32_t mark : marks) {
        const bool is_blocked = !left.empty() && (left.back() == dot) == (mark == dot);
        const auto* const row =
            std::find_if(std::begin(compositions), std::end(compositions),
                         [&](const auto& it) { return it.letter == letter && it.mark == mark; });
        if (is_blocked || row == std::end(compositions)) {
            left += mark;
        } else {
            letter = row->whole;
        }
    }
    return letter + left;
}

Line composed(const Line& text) {
    if (!std::all_of(text.begin(), text.end(), is_known)) throw Unknown{};
    const Line spaced = U' ' + text;  // in case a mark comes first
    Line result;
    for (auto letter = spaced.begin(); letter != spaced.end();) {
        const auto next = std::find_if_not(letter + 1, spaced.end(), is_mark);
        result += next == letter + 1 ? Line{*letter} : composed_letter(*letter, {letter + 1, next});
        letter = next;
    }
    return result.substr(1);
}

}  // namespace

Text read_input(const Request& request, std::string_view input) {
    if (request.bytes && !request.patterns.empty() && !Kind(request).has_tokens())
        return {as_bytes(input), {}, true};
    const std::string encoding = declared_encoding(request.encoding, input);
    const bool is_bytes = request.bytes || (request.format == "timus-1423" && encoding.empty());
    Line text = with_line_feeds(is_bytes ? as_bytes(input) : decoded(encoding, input));
    if (!text.empty() && text.back() == 0x1A) text.pop_back();
    if (is_bytes) return {text, as_bytes("\xEF\xBB\xBF"), true};
    std::replace(text.begin(), text.end(), U'\0', fault);
    return {composed(text), U"\uFEFF", false};
}

Line read_argument(const Request& request, std::string_view argument) {
    if (request.bytes) return as_bytes(argument);
    const Line pattern = from_utf8(argument);
    if (is_among(fault, pattern)) throw Rejected{};
    return composed(with_line_feeds(pattern));
}

Line in_small_letters(Line line) {
    for (char32_t& c : line) {
        if ((c >= 'A' && c <= 'Z') || (c >= U'А' && c <= U'Я')) c += 32;
        if (c >= 0x80 && is_among(c, capitals)) c = smalls[capitals.find(c)];
    }
    return line;
}

std::string printed(const Line& line) {
    std::string bytes;
    for (const char32_t c : line)
        bytes += c >= raw_byte ? std::string(1, static_cast<char>(c - raw_byte)) : utf8_of(c);
    return bytes;
}

}  // namespace model
