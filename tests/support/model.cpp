#include "support/model.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "support/model_decode.hpp"
#include "support/model_tables.hpp"
#include "support/oracles.hpp"

namespace support {

namespace {

using needlework::Rules;
using needlework::Task;
using std::size_t;
using std::string;
using std::to_string;

constexpr char32_t any_symbol = ~char32_t{0};

struct Found {
    size_t start, pattern, end;
};

Starts starts_of(const std::vector<Found>& matches, size_t pattern = 0) {
    Starts starts;
    for (const Found& match : matches) {
        if (match.pattern == pattern) starts.push_back(match.start);
    }
    return starts;
}

class Model {
public:
    Model(const needlework::Options& options, Lines in)
        : options_(options),
          name_(options.format.name),
          task_(options.format.task),
          in_(std::move(in)) {}

    size_t matches = 0;

    string answer() {
        if (has_tokens(in_.rules)) return tokens();
        switch (task_) {
        case Task::one_pattern: return is_lab(in_.rules) ? lab_pattern() : judge_pattern();
        case Task::table_only: return table();
        case Task::shift: return shift();
        case Task::jokers: return jokers();
        default: return is_lab(in_.rules) ? lab_set() : judge_set();
        }
    }

private:
    Line folded(Line line) const {
        if (options_.ignore_case)
            std::transform(line.begin(), line.end(), line.begin(), small_letter);
        return line;
    }

    /// The matches that the answer has.
    std::vector<Found> find(std::vector<Line> patterns, const Line& text,
                            const Line& forbidden = {}) {
        std::vector<Found> all;
        const auto fits = [&](char32_t p, char32_t t) {
            return p == t || (p == any_symbol && Line{t} != forbidden);
        };
        for (size_t at = 0; at < text.size(); ++at) {
            for (size_t i = 0; i < patterns.size(); ++i) {
                const Line& p = patterns[i];
                if (p.empty() || at + p.size() > text.size() ||
                    !std::equal(p.begin(), p.end(), &text[at], fits))
                    continue;
                if (task_ == Task::distinct_patterns &&
                    std::count(patterns.data(), &patterns[i], p) > 0)
                    continue;
                all.push_back({at, i, at + p.size()});
            }
        }
        if (options_.no_overlap) {
            std::stable_sort(all.begin(), all.end(), [](const Found& a, const Found& b) {
                return std::tie(a.start, b.end) < std::tie(b.start, a.end);
            });
        }
        std::vector<Found> chosen;
        for (const Found& match : all) {
            const auto meets = [&](const Found& other) {
                return &other != &match && other.start < match.end && match.start < other.end;
            };
            if (task_ == Task::overlaps && std::none_of(all.begin(), all.end(), meets)) continue;
            if (options_.no_overlap && !chosen.empty() && match.start < chosen.back().end) continue;
            if (chosen.empty() || !options_.first) chosen.push_back(match);
        }
        matches += chosen.size();
        return chosen;
    }

    Starts find_one(const Line& pattern, const Line& text) {
        return starts_of(find({folded(pattern)}, folded(text)));
    }

    std::vector<Line> folded(std::vector<Line> lines) const {
        for (Line& line : lines) line = folded(line);
        return lines;
    }

    string table() {
        const Line s = in_.next();
        in_.end();
        return table_of(folded(s), name_);
    }

    string lab_pattern() {
        if (name_ == "mai") {
            Line text = in_.field();
            Line pattern = in_.field();
            in_.end();
            if (pattern.empty()) split_words(text, pattern);
            return one_per_line(find_one(trimmed(pattern), text), 0);
        }
        Line pattern = in_.field();
        Line text;
        in_.skip_empty();
        if (!in_.only_blank() || !split_words(pattern, text)) {
            text = in_.field();
            while (!in_.only_blank()) text += U'\n' + in_.raw();
        }
        const Starts starts = find_one(trimmed(pattern), text);
        if (name_ == "mai-pattern-first") return one_per_line(starts, 0);
        return (starts.empty() ? "-1" : join(starts, ",")) + "\n";
    }

    string judge_pattern() {
        if (name_ == "kattis-stringmatching") {
            string answer;
            do {
                const Line pattern = in_.next();
                answer += join(find_one(pattern, in_.next()), " ") + "\n";
            } while (in_.rest.size() > 1 || (in_.rest.size() == 1 && !in_.rest[0].empty()));
            return answer;
        }
        Line text = in_.next();
        Line pattern = in_.next();
        in_.end();
        if (name_ == "itmo-search") text.swap(pattern);
        const Starts starts = find_one(pattern, text);
        if (name_ == "cses-1753") return to_string(starts.size()) + "\n";
        if (name_ == "acmp-202") return join(starts, " ") + "\n";
        if (name_ == "rosalind-subs") return join(starts, " ", 1) + "\n";
        if (name_ == "luogu-p3375")
            return one_per_line(starts, 1) + table_of(folded(pattern), "itmo-prefix");
        return to_string(starts.size()) + "\n" + join(starts, " ", 1) + "\n";
    }

    string shift() {
        const bool lab = is_lab(in_.rules);
        const auto size = lab ? 0 : number_in(in_.next());
        const auto sized = [&] {
            Line line = in_.raw();
            if (line.size() > size) line = solid(line);
            if (line.size() > size && line.rfind(in_.mark, 0) == 0) line.erase(0, in_.mark.size());
            if (line.size() != size) throw Rejected{};
            return line;
        };
        Line a = lab ? in_.field() : sized();
        Line b = lab ? in_.field() : sized();
        in_.end();
        if (lab && solid(b).empty()) split_words(a, b);
        auto at = lab ? naive_shift(a, b) : naive_shift(b, a);
        if (lab && !at) at = naive_shift(solid(a), solid(b));
        matches = at ? 1 : 0;
        return (at ? to_string(*at) : "-1") + "\n";
    }

    string jokers() {
        const Line text = solid(in_.field());
        Line pattern = in_.field();
        const Line joker = trimmed(in_.field());
        const bool has_exception = name_ == "leti-joker-except";
        const Line forbidden = has_exception ? trimmed(in_.field()) : U"";
        if (joker.size() > 1 || forbidden.size() > 1) throw Rejected{};
        in_.end();
        if (joker.empty() || (has_exception && forbidden.empty())) return "";
        if (!solid(joker).empty()) pattern = trimmed(pattern);
        std::replace(pattern.begin(), pattern.end(), joker[0], any_symbol);
        return one_per_line(starts_of(find({folded(pattern)}, folded(text), folded(forbidden))), 1);
    }

    string lab_set() {
        const Line text = in_.field();
        std::vector<Line> patterns;
        if (name_ == "spbu") {
            patterns = in_.list(in_.rest.size());
        } else if (const Line count = in_.field(); !solid(count).empty() || !in_.only_blank()) {
            patterns = in_.list(number_in(count));
            if (patterns.size() != number_in(count)) throw Rejected{};
            in_.end();
        }
        string answer = name_.size() > 4 ? automaton_shape(folded(patterns), name_) : "";
        if (name_ == "leti-chains") return answer;
        Line uncovered = text;
        for (const Found& match : find(folded(patterns), folded(text))) {
            std::fill(&uncovered[match.start], &uncovered[match.end], any_symbol);
            if (name_ == "leti-cut") continue;
            answer += to_string(match.start + 1) + " " +
                      (name_ == "spbu" ? model_encode(patterns[match.pattern])
                                       : to_string(match.pattern + 1)) +
                      "\n";
        }
        uncovered.erase(std::remove(uncovered.begin(), uncovered.end(), any_symbol),
                        uncovered.end());
        return name_ == "leti-cut" ? answer + model_encode(uncovered) + "\n" : answer;
    }

    string judge_set() {
        const bool has_cases = name_ == "kattis-stringmultimatching";
        string answer;
        do {
            Line text = has_cases ? U"" : in_.next();
            const std::vector<Line> patterns = in_.counted();
            if (has_cases) text = in_.next(true);
            const std::vector<Found> found = find(folded(patterns), folded(text));
            for (size_t i = 0; i < patterns.size(); ++i) {
                const Starts starts = starts_of(found, i);
                if (has_cases) answer += join(starts, " ");
                if (name_ == "cses-2102") answer += starts.empty() ? "NO" : "YES";
                if (name_ == "cses-2103") answer += to_string(starts.size());
                if (name_ == "cses-2104")
                    answer += starts.empty() ? "-1" : to_string(starts[0] + 1);
                answer += "\n";
            }
        } while (has_cases && !in_.only_blank());
        in_.end();
        return answer;
    }

    /// Equal tokens get equal symbols.
    char32_t symbol(Line token) {
        if (in_.rules == Rules::numbers) {
            const std::uint64_t value = number_in(token);
            if (value >> 32 != 0) throw Rejected{};
            token = {static_cast<char32_t>(value)};
        } else {
            for (char32_t& c : token) c = c < 0x80 || options_.ignore_case ? small_letter(c) : c;
        }
        return symbols_.emplace(token, symbols_.size()).first->second;
    }

    string tokens() {
        const bool is_set = task_ == Task::numbered_patterns;
        std::vector<Line> patterns;
        while (!in_.rest.empty() && (is_set || patterns.empty())) {
            const std::vector<Line> tokens = words_of(in_.next(), token_separators);
            if (tokens.empty() && !patterns.empty()) break;
            if (tokens.empty()) continue;
            Line& pattern = patterns.emplace_back();
            for (const Line& token : tokens) {
                pattern += task_ == Task::jokers && token == U"?" ? any_symbol : symbol(token);
            }
        }
        Line text;
        std::vector<string> places;
        bool is_faulty = false;
        try {
            for (size_t line = 1; !in_.rest.empty(); ++line) {
                size_t word = 0;
                for (const Line& token : words_of(in_.raw(), token_separators)) {
                    text += symbol(token);
                    places.push_back(to_string(line) + ", " + to_string(++word));
                }
            }
        } catch (const Rejected&) {
            is_faulty = true;
        }
        string answer;
        for (const Found& match : find(patterns, text)) {
            answer +=
                places[match.start] + (is_set ? ", " + to_string(match.pattern + 1) : "") + "\n";
        }
        if (is_faulty && (!options_.first || answer.empty())) throw Rejected{};
        return answer;
    }

    const needlework::Options& options_;
    std::string_view name_;
    Task task_;
    Lines in_;
    std::map<Line, char32_t> symbols_;
};

}  // namespace

Modelled model(const needlework::Options& options, std::string_view input, size_t sample_size) {
    const Rules rules = options.format.rules;
    ModelText decoded = model_decode(input, options.format, sample_size);
    Modelled result{std::nullopt, 0, decoded.is_code_page};
    if (decoded.text.empty()) return result;
    const Line mark =
        is_lab(rules) || decoded.is_wide ? U"\uFEFF" : from_bytes("\xEF\xBB\xBF", false);
    Model solver(options, Lines(decoded.text, rules, mark));
    try {
        result.answer = solver.answer();
    } catch (const Rejected&) {
        return result;
    }
    result.matches = solver.matches;
    if (options.count) result.answer = to_string(result.matches) + "\n";
    return result;
}

}  // namespace support
