// The reader and the formats against the model, however the input is cut into reads.
#include <doctest/doctest.h>

#include "io/decoder.hpp"
#include "support/model.hpp"
#include "support/model_text.hpp"
#include "support/solve.hpp"
#include "support/strings.hpp"

using namespace needlework;
using namespace support;
using std::string;

namespace {

string some_of(Random& random, const std::vector<string>& parts, size_t count) {
    string result;
    for (; count > 0; --count) result += parts[random.between(0, parts.size() - 1)];
    return result;
}

string as_utf16(const string& utf8) {
    string result = "\xFF\xFE";
    const auto put = [&](char32_t unit) {
        result += {static_cast<char>(unit), static_cast<char>(unit >> 8)};
    };
    for (const char32_t c : from_bytes(utf8, true)) {
        if (c > 0xFFFF) put(0xD7C0 + c / 0x400);
        put(c > 0xFFFF ? 0xDC00 + c % 0x400 : c);
    }
    return result;
}

/// Returns whether the input has an answer.
bool require_like_model(const Solver& solver, const string& input, size_t window,
                        const std::vector<size_t>& read_sizes) {
    INFO(string(solver.format.name), " on ", input.size(), " bytes: ", input.substr(0, 200));
    const auto expected = model_answer(solver.format, input, window);
    const Outcome at_once = solve(solver, input, {block_size * 100, true, window});
    REQUIRE(at_once.answer == expected);
    for (const size_t size : read_sizes) {
        const Outcome in_pieces = solve(solver, input, {size, size % 2 == 1, window});
        REQUIRE(in_pieces.answer == expected);
        REQUIRE(in_pieces.notes == at_once.notes);
    }
    return expected.has_value();
}

}  // namespace

TEST_CASE("short untidy inputs, in every format") {
    const std::vector<std::vector<string>> alphabets{{"a", "b"},
                                                     {"a", "a", "b", " ", "\t"},
                                                     {"я", "я", "a", "😀", "\u00A0", " "},
                                                     {"я", "a", "\xD1", "\x8F", "\xFF"}};
    const std::vector<string> line_ends{"\n", "\n", "\n", "\n", "\r\n", "\r", "\n\n"};
    Random random(1);
    for (const Solver& solver : all_solvers()) {
        size_t answered = 0;
        for (size_t round = 0; round < 1500; ++round) {
            string input = round % 13 == 0 ? "\uFEFF" : "";
            for (size_t lines = random.between(0, 4); lines > 0; --lines) {
                input += random.between(0, 3) == 0
                             ? std::to_string(random.between(0, 2))
                             : some_of(random, alphabets[round % 4],
                                       random.between(0, random.between(1, 9)));
                if (lines > 1 || round % 3 != 0) input += some_of(random, line_ends, 1);
            }
            if (round % 7 == 0) input = as_utf16(input).substr(0, random.between(3, 60));
            answered += require_like_model(solver, input, random.between(2, 20), {1, 6}) ? 1U : 0U;
        }
        CHECK(answered >= 5);
    }
}

TEST_CASE("lines longer than a read, held or read twice, in each encoding") {
    Random random(2);
    const std::vector<std::vector<string>> alphabets{
        {"a", "b", " "}, {"a", "b", "я", "€", "😀"}, {"a", "b", "\xE0", "\xFF"}};
    for (size_t round = 0; round < 6; ++round) {
        string text = "a" + some_of(random, alphabets[round % 3], random.between(150'000, 300'000));
        if (round == 3) text += "\xC0я";  // late in ASCII
        if (round == 4)
            text +=
                "\xD1"
                "abba";  // late in UTF-8
        const string end = round % 2 == 0 ? "\n" : "\r\n";
        for (const Solver& solver : all_solvers()) {
            const string_view name = solver.format.name;
            std::vector<string> lines{text, "abba"};
            if (solver.make_searcher == z_searcher || solver.make_searcher == boyer_moore_searcher)
                continue;
            if (solver.format.layout == formats_of(in_kmp)[0].layout ||
                name == "kattis-stringmatching") {
                lines = {"abba", text, "ab", text};
            } else if (solver.format.task == Task::numbered_patterns) {
                lines = {text, "2", "abba", "bab"};
            } else if (solver.format.task == Task::jokers) {
                lines = {text, "ab??ba", "?"};
            } else if (solver.format.task == Task::shift) {
                lines = {"x" + text, text.substr(1) + "xa"};
            } else if (solver.format.task == Task::table_only) {
                continue;
            }
            string input;
            for (const string& line : lines) input += line + end;
            require_like_model(solver, round == 1 ? as_utf16(input) : input,
                               Decoder::default_window, {999, 70'000});
        }
    }
}

TEST_CASE("a long run of blank lines is text only if text follows it") {
    const Solver& leti = all_solvers()[0];
    const string blank_lines = repeated(" \n", 3 * block_size);
    const auto answer = [&](const string& input) {
        return solve(leti, input, {5000, false, 100}).answer;
    };
    CHECK(answer(" \na b\n" + blank_lines) == "1\n");
    CHECK(answer("\t\na\n\t" + blank_lines + "b") == "2\n");
    CHECK(answer("b\na\n" + blank_lines + "b") == std::to_string(2 + blank_lines.size()) + "\n");
}
