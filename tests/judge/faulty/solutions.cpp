// faulty FAULT [lines]: solutions with the faults and habits that students' have, for the judge's
// own tests.
#include <algorithm>
#include <array>
#include <cstdlib>
#include <iostream>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "algorithms/textbook/aho_corasick.hpp"
#include "algorithms/textbook/cyclic_shift.hpp"
#include "algorithms/textbook/kmp_search.hpp"

namespace {

using std::size_t;
using std::string;

/// kmp-find, or with `in_lines` kmp-find.mai-pattern-first.
void one_pattern(const string& fault, bool in_lines) {
    string pattern;
    string text;
    std::cin >> pattern >> text;
    if (fault == "waits-for-line-end") {
        while (std::cin.get() != '\n') continue;
    }
    if (fault == "fixed-buffer" && text.size() > 100'000) std::abort();
    if (fault == "crash" && pattern.size() > text.size()) {
        std::cerr << "the pattern is too long\n";
        std::abort();
    }
    std::vector<unsigned> prefix = textbook::prefix_function(pattern);
    for (size_t i = 1; fault == "single-fallback" && i < pattern.size(); ++i) {
        unsigned border = prefix[i - 1];
        if (border > 0 && pattern[i] != pattern[border]) border = prefix[border - 1];
        prefix[i] = pattern[i] == pattern[border] ? border + 1 : border;
    }
    std::vector<size_t> starts;
    if (fault == "quadratic" || fault == "largest-shift") {
        // Where the good suffix occurs again more than once, the largest shift passes over a match.
        for (size_t at = 0, left = 0; at + pattern.size() <= text.size(); ++at) {
            for (left = pattern.size(); left > 0 && text[at + left - 1] == pattern[left - 1];)
                --left;
            if (left == 0) starts.push_back(at);
            if (fault == "quadratic" || left == 0 || left == pattern.size()) continue;
            const size_t first = pattern.find(pattern.substr(left));
            at += first < left ? left - first - 1 : 0;
        }
    } else {
        for (unsigned i = 0, matched = 0; i < text.size(); ++i) {
            matched = textbook::extend_match(pattern, prefix, matched, text[i]);
            if (matched < pattern.size()) continue;
            starts.push_back(i + 1 - matched);
            matched = fault == "overlaps-lost" ? 0 : prefix.back();
        }
    }
    const char* const separator = in_lines ? "\n" : ",";
    for (size_t i = 0; i < starts.size(); ++i) std::cout << (i == 0 ? "" : separator) << starts[i];
    std::cout << (starts.empty() && !in_lines ? "-1\n" : "\n");
}

/// kmp-find. Inlined, its array would be on the stack of every other solution too.
[[gnu::noinline]] void large_stack() {
    constexpr size_t page = 4096;
    std::array<volatile char, 16 << 20> array;
    for (size_t at = array.size(); at > 0; at -= page) array[at - 1] = 0;
    one_pattern("", false);
}

/// cyclic-shift.timus-1423: the most right rotations, not the fewest.
void any_shift() {
    size_t size = 0;
    string s;
    string t;
    std::cin >> size >> s >> t;
    const size_t left = textbook::cyclic_shift(s.substr(1) + s[0], t);
    std::cout << (left == string::npos ? "-1" : std::to_string(size - 1 - left)) << '\n';
}

/// cyclic-shift.
void last_shift() {
    string a;
    string b;
    std::cin >> a >> b;
    const size_t at = a.size() == b.size() ? (a + a).rfind(b, a.size() - 1) : string::npos;
    std::cout << (at == string::npos ? "-1" : std::to_string(at)) << '\n';
}

/// aho-find.leti.
void many_patterns(const string& fault) {
    string text;
    size_t count = 0;
    std::cin >> text >> count;
    std::vector<string> patterns(count);
    for (string& pattern : patterns) std::cin >> pattern;
    const textbook::Automaton<string> automaton(patterns);
    std::vector<std::pair<size_t, unsigned>> matches;
    for (unsigned i = 0, state = 0; i < text.size(); ++i) {
        state = automaton.next(state, text[i]);
        for (unsigned at = state; at != 0; at = automaton.states[at].output_link) {
            for (const unsigned index : automaton.states[at].patterns) {
                matches.emplace_back(i + 2 - patterns[index].size(), index + 1);
                if (fault == "one-index") break;
            }
            if (fault == "no-output-links") break;
        }
    }
    std::sort(matches.begin(), matches.end());
    for (const auto& [position, number] : matches) std::cout << position << ' ' << number << '\n';
}

/// aho-find.leti-joker.
void joker_past_the_end() {
    string text;
    string pattern;
    char joker = 0;
    std::cin >> text >> pattern >> joker;
    text.append(pattern.size(), '.');
    for (size_t at = 0; at + pattern.size() < text.size(); ++at) {
        const auto fits = [&](char p, char t) { return p == t || p == joker; };
        if (std::equal(pattern.begin(), pattern.end(), &text[at], fits))
            std::cout << at + 1 << '\n';
    }
}

/// kmp-find.mai-numbers.
template <class Number>
void numbers(bool counts_empty_lines) {
    std::vector<Number> pattern;
    std::vector<Number> text;
    std::vector<string> places;
    size_t number = 0;
    for (string line; std::getline(std::cin, line);
         number += counts_empty_lines || !line.empty() ? 1 : 0) {
        std::istringstream values(line);
        size_t word = 0;
        for (Number value{}; values >> value;) {
            (number == 0 ? pattern : text).push_back(value);
            if (number > 0)
                places.push_back(std::to_string(number) + ", " + std::to_string(++word));
        }
    }
    for (size_t at = 0; at + pattern.size() <= text.size() && at < text.size(); ++at) {
        if (std::equal(pattern.begin(), pattern.end(), &text[at])) std::cout << places[at] << '\n';
    }
}

/// kmp-find.mai-numbers, read a character at a time.
void numbers_by_characters(const string& fault) {
    std::vector<unsigned> pattern;
    std::vector<unsigned> text;
    std::vector<std::pair<size_t, size_t>> places;
    size_t line = 0;
    size_t word = 0;
    unsigned value = 0;
    const auto end_number = [&] {
        (line == 0 ? pattern : text).push_back(std::exchange(value, 0));
        if (line > 0) places.emplace_back(line, ++word);
    };
    char before = '\n';
    for (char c = 0; std::cin.get(c); before = c) {
        if (c > ' ') {
            value = 10 * value + static_cast<unsigned>(c - '0');
        } else if (before > ' ' || (fault == "blank-is-zero" && before == ' ' && c == '\n')) {
            end_number();
        }
        if (c == '\n') ++line, word = 0;
    }
    if (before > ' ' && fault != "last-number-lost") end_number();
    textbook::kmp_search(pattern, text, [&](size_t start) {
        std::cout << places[start].first << ", " << places[start].second << '\n';
    });
}

}  // namespace

int main(int argc, char** argv) {
    const string fault = argc > 1 ? argv[1] : "";
    std::ios::sync_with_stdio(false);
    if (fault == "last-shift") {
        last_shift();
    } else if (fault == "any-shift") {
        any_shift();
    } else if (fault == "large-stack") {
        large_stack();
    } else if (fault == "no-output-links" || fault == "one-index") {
        many_patterns(fault);
    } else if (fault == "last-number-lost" || fault == "blank-is-zero") {
        numbers_by_characters(fault);
    } else if (fault == "joker-past-the-end") {
        joker_past_the_end();
    } else if (fault == "signed-numbers") {
        numbers<int>(true);
    } else if (fault == "empty-lines-lost") {
        numbers<unsigned>(false);
    } else {
        one_pattern(fault, argc > 2);
    }
    return 0;
}
