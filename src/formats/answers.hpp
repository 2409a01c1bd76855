#pragma once

#include <algorithm>
#include <cstring>
#include <string>
#include <vector>

#include "formats/matches.hpp"

namespace needlework {

template <class Numbers>
void print_line(Writer& out, const Numbers& numbers) {
    NumberList(out, ' ').add(numbers);
    out << "\n";
}

/// Prints the starts with a separator between them, and returns whether there were any.
inline bool print_starts(Job& job, Position origin, char separator) {
    NumberList list(job.out, separator);
    find_pattern(job, origin, [&](const std::vector<Position>& starts) { list.add(starts); });
    return !list.empty();
}

inline void starts_with_commas(Job& job) {
    const bool found = print_starts(job, 0, ',');
    job.out << (found ? "\n" : "-1\n");
}

inline void starts_on_lines(Job& job) {
    if (print_starts(job, 0, '\n')) job.out << "\n";
}

inline void starts_with_spaces(Job& job) {
    print_starts(job, 0, ' ');
    job.out << "\n";
}

inline void match_count(Job& job) {
    uint64_t count = 0;
    find_pattern(job, 0, [&](const std::vector<Position>& starts) { count += starts.size(); });
    job.out << count << "\n";
}

inline void count_then_starts(Job& job) {
    std::vector<Position> all;
    find_pattern(job, 1, [&](const std::vector<Position>& starts) {
        all.insert(all.end(), starts.begin(), starts.end());
    });
    print_line(job.out << all.size() << "\n", all);
}

inline void starts_then_prefix_function(Job& job) {
    if (print_starts(job, 1, '\n')) job.out << "\n";
    print_line(job.out, prefix_function(job.question.patterns[0]));
}

/// The next shorter border of a string is the longest border of its border.
inline void border_lengths(Job& job) {
    const std::vector<Length> prefix = prefix_function(job.question.patterns[0]);
    std::vector<Length> borders;
    for (Length size = prefix.empty() ? 0 : prefix.back(); size > 0; size = prefix[size - 1]) {
        borders.push_back(size);
    }
    std::reverse(borders.begin(), borders.end());
    print_line(job.out, borders);
}

/// p is a period if the string from p on is also its prefix.
inline void period_lengths(Job& job) {
    const std::vector<Length> z = z_function(job.question.patterns[0]);
    std::vector<Length> periods;
    for (Length p = 1; p <= z.size(); ++p) {
        if (p == z.size() || p + z[p] == z.size()) periods.push_back(p);
    }
    print_line(job.out, periods);
}

inline void z_values(Job& job) { print_line(job.out, z_function(job.question.patterns[0])); }

inline void smallest_shift(Job& job) {
    Text& a = job.question.text;
    if (const auto shift = cyclic_shift(a.whole(), job.question.patterns[0])) {
        job.out << a.position(*shift) << "\n";
    } else {
        job.out << "-1\n";
    }
}

/// Prints a line for each match: its 1-based position, a space, and `name(pattern index)`.
template <class Name>
void print_set_matches(Job& job, Repeats repeats, Name name) {
    constexpr size_t short_ending = 16;  // copying a fixed size takes no call
    std::string endings;
    std::vector<size_t> bounds{0};
    size_t longest = short_ending;
    for (size_t i = 0; i < job.question.patterns.size(); ++i) {
        endings.append(" ").append(name(i)) += '\n';
        longest = std::max(longest, endings.size() - bounds.back());
        bounds.push_back(endings.size());
    }
    endings.append(short_ending, '\0');
    const auto put_line = [text = endings.data(), bound = bounds.data(), decimal = Decimal()](
                              char* to, SetMatch match) mutable {
        to = decimal.put(to, match.start);
        const char* const ending = text + bound[match.pattern];
        const size_t size = bound[match.pattern + 1] - bound[match.pattern];
        std::memcpy(to, ending, short_ending);
        if (size > short_ending) std::memcpy(to, ending, size);
        return to + size;
    };
    find_set(job, repeats, 1, [&](const std::vector<SetMatch>& matches) {
        job.out.put_each(matches, Decimal::room + longest, put_line);
    });
}

inline void positions_and_patterns(Job& job) {
    print_set_matches(job, Repeats::once, [&](size_t i) {
        return job.question.text.source().for_output(job.question.patterns[i]);
    });
}

inline void positions_and_numbers(Job& job) {
    print_set_matches(job, Repeats::each, [](size_t i) { return std::to_string(i + 1); });
}

inline void joker_starts(Job& job) {
    NumberList list(job.out, '\n');
    find_with_jokers(job, 1, [&](const std::vector<Position>& starts) { list.add(starts); });
    if (!list.empty()) job.out << "\n";
}

inline void presence_of_each(Job& job) {
    for (const Occurrences found : count_set(job, Repeats::each)) {
        job.out << (found.count > 0 ? "YES\n" : "NO\n");
    }
}

inline void count_of_each(Job& job) {
    for (const Occurrences found : count_set(job, Repeats::each)) job.out << found.count << "\n";
}

inline void first_of_each(Job& job) {
    for (const Occurrences found : count_set(job, Repeats::each)) {
        if (found.count > 0) {
            job.out << found.first + 1 << "\n";
        } else {
            job.out << "-1\n";
        }
    }
}

inline void starts_of_each(Job& job) {
    std::vector<std::vector<Position>> starts(job.question.patterns.size());
    find_set(job, Repeats::each, 0, [&](const std::vector<SetMatch>& matches) {
        for (const SetMatch match : matches) starts[match.pattern].push_back(match.start);
    });
    for (const std::vector<Position>& list : starts) print_line(job.out, list);
}

template <Repeats Counted>
void set_match_count(Job& job) {
    uint64_t total = 0;
    for (const Occurrences found : count_set(job, Counted)) total += found.count;
    job.out << total << "\n";
}

inline void joker_match_count(Job& job) {
    uint64_t count = 0;
    find_with_jokers(job, 0, [&](const std::vector<Position>& starts) { count += starts.size(); });
    job.out << count << "\n";
}

}  // namespace needlework
