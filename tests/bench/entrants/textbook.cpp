// textbook bytes|utf8|shift|set|words|numbers: what a good student submits, in the leti formats
// or, for the last two, in MAI's.
#include <algorithm>
#include <array>
#include <cctype>
#include <iostream>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace {

template <class String, class Found>
void kmp(const String& pattern, const String& text, Found found) {
    std::vector<unsigned> prefix(pattern.size());
    for (unsigned i = 1, k = 0; i < pattern.size(); ++i) {
        while (k > 0 && pattern[i] != pattern[k]) k = prefix[k - 1];
        if (pattern[i] == pattern[k]) ++k;
        prefix[i] = k;
    }
    for (unsigned i = 0, k = 0; i < text.size(); ++i) {
        while (k > 0 && text[i] != pattern[k]) k = prefix[k - 1];
        if (text[i] == pattern[k]) ++k;
        if (k < pattern.size()) continue;
        if (!found(i + 1 - k)) return;
        k = prefix[k - 1];
    }
}

void search(const std::string& pattern, const std::string& text, bool utf8) {
    bool any = false;
    unsigned counted = 0;
    unsigned characters = 0;
    kmp(pattern, text, [&](unsigned start) {
        for (; utf8 && counted < start; ++counted)
            characters += (text[counted] & 0xC0) != 0x80 ? 1U : 0U;
        if (std::exchange(any, true)) std::cout << ',';
        std::cout << (utf8 ? characters : start);
        return true;
    });
    std::cout << (any ? "\n" : "-1\n");
}

void fold(unsigned& /*number*/) {}

void fold(std::string& word) {
    for (char& c : word) c = static_cast<char>(std::tolower(c));
}

template <class Token>
void search_tokens() {
    std::vector<Token> pattern;
    std::vector<Token> text;
    std::vector<std::pair<unsigned, unsigned>> places;
    std::string line;
    for (unsigned number = 0; std::getline(std::cin, line); ++number) {
        std::istringstream tokens(line);
        unsigned word = 0;
        for (Token token{}; tokens >> token;) {
            fold(token);
            (number == 0 ? pattern : text).push_back(token);
            if (number > 0) places.emplace_back(number, ++word);
        }
    }
    kmp(pattern, text, [&](unsigned start) {
        std::cout << places[start].first << ", " << places[start].second << '\n';
        return true;
    });
}

void shift(const std::string& a, const std::string& b) {
    long answer = -1;
    if (a.size() == b.size()) {
        kmp(b, a + a, [&](unsigned start) {
            answer = start;
            return false;
        });
    }
    std::cout << answer << '\n';
}

/// One flat table, with a column only for each letter that the patterns have.
void aho_corasick(const std::string& text, const std::vector<std::string>& patterns) {
    std::array<unsigned, 256> column{};
    std::size_t width = 1;
    for (const std::string& pattern : patterns) {
        for (const unsigned char c : pattern) {
            if (column[c] == 0) column[c] = static_cast<unsigned>(width++);
        }
    }
    std::vector<unsigned> next(width);
    std::vector<unsigned> last_pattern(1);  // per state, 1-based, chained through `same`
    std::vector<unsigned> same(patterns.size() + 1);
    for (unsigned number = 1; number <= patterns.size(); ++number) {
        unsigned state = 0;
        for (const unsigned char c : patterns[number - 1]) {
            if (next[state * width + column[c]] == 0) {
                next[state * width + column[c]] = static_cast<unsigned>(last_pattern.size());
                last_pattern.push_back(0);
                next.resize(next.size() + width);
            }
            state = next[state * width + column[c]];
        }
        same[number] = std::exchange(last_pattern[state], number);
    }
    std::vector<unsigned> link(last_pattern.size());
    std::vector<unsigned> output(last_pattern.size());  // the nearest state that ends a pattern
    std::vector<unsigned> queue{0};
    for (std::size_t head = 0; head < queue.size(); ++head) {
        const unsigned state = queue[head];
        output[state] = last_pattern[state] != 0 ? state : output[link[state]];
        for (std::size_t c = 0; c < width; ++c) {
            const unsigned fallback = state == 0 ? 0 : next[link[state] * width + c];
            unsigned& target = next[state * width + c];
            if (target == 0) {
                target = fallback;
            } else {
                link[target] = fallback;
                queue.push_back(target);
            }
        }
    }
    std::vector<std::pair<unsigned, unsigned>> matches;
    for (unsigned i = 0, state = 0; i < text.size(); ++i) {
        state = next[state * width + column[static_cast<unsigned char>(text[i])]];
        for (unsigned end = output[state]; end != 0; end = output[link[end]]) {
            for (unsigned number = last_pattern[end]; number != 0; number = same[number]) {
                matches.emplace_back(i + 2 - patterns[number - 1].size(), number);
            }
        }
    }
    std::sort(matches.begin(), matches.end());
    for (const auto& [position, number] : matches) std::cout << position << ' ' << number << '\n';
}

}  // namespace

int main(int argc, char** argv) {
    if (argc != 2) return 2;
    std::ios::sync_with_stdio(false);
    std::cin.tie(nullptr);
    const std::string mode = argv[1];
    if (mode == "words" || mode == "numbers") {
        mode == "words" ? search_tokens<std::string>() : search_tokens<unsigned>();
        return 0;
    }
    std::string first;
    std::string second;
    std::getline(std::cin, first);
    std::getline(std::cin, second);
    if (mode == "set") {
        std::vector<std::string> patterns(std::stoul(second));
        for (std::string& pattern : patterns) std::getline(std::cin, pattern);
        aho_corasick(first, patterns);
    } else if (mode == "shift") {
        shift(first, second);
    } else {
        search(first, second, mode == "utf8");
    }
}
