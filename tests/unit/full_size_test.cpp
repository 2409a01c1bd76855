// Each tool at the size of the labs' largest tests.
#include <doctest/doctest.h>

#include "support/oracles.hpp"
#include "support/shell.hpp"
#include "support/strings.hpp"

using namespace support;
using std::string;

namespace {

constexpr size_t text_size = 5'000'000;
constexpr size_t pattern_size = 15'000;

void check_search(const string& pattern, const string& text, const Starts& starts) {
    string lines;
    for (const Position start : starts) lines += std::to_string(start) + "\n";
    string commas = lines;
    std::replace(commas.begin(), commas.end() - 1, '\n', ',');
    const string pattern_first = pattern + "\n" + text + "\n";
    check_cases({{"kmp-find", pattern_first, commas},
                 {"bm-find", pattern_first, commas},
                 {"z-find", text + "\n" + pattern + "\n", lines}});
}

}  // namespace

TEST_CASE("one pattern at full size" * doctest::test_suite("slow")) {
    const string fibonacci = fibonacci_word(text_size).substr(0, text_size);
    const string prefix = fibonacci.substr(0, pattern_size);
    check_search(prefix, fibonacci, naive_starts(prefix, fibonacci));

    Starts everywhere;
    while (everywhere.size() + pattern_size <= text_size) everywhere.push_back(everywhere.size());
    check_search(string(pattern_size, 'a'), string(text_size, 'a'), everywhere);
}

TEST_CASE("cyclic shift at full size") {
    const string genome = Random(1).string("acgt", text_size);
    const string run = with_letter(string(text_size, 'a'), 1234, 'b');
    check_cases({{"cyclic-shift", genome + "\n" + rotated(genome, 3'456'789), "3456789\n"},
                 {"cyclic-shift", genome + "\n" + with_letter(rotated(genome, 5), 99, 'n'), "-1\n"},
                 {"cyclic-shift", run + "\n" + rotated(run, 4'999'999), "4999999\n"}});
}

TEST_CASE("a set at full size") {
    // Reads of 40 random letters occur only where they were taken from.
    const string genome = Random(2).string("acgt", text_size);
    string input = genome + "\n";
    string answer;
    for (size_t start = 0; start + 40 <= text_size; start += 1657) {
        input += genome.substr(start, 40) + "\n";
        answer += std::to_string(start + 1) + " " + genome.substr(start, 40) + "\n";
    }
    check_cases({{"aho-find", input, answer}});
}
