// The full-size tests. They reach each limit of a problem's row, and have the shapes that are known
// to be hard. All their sizes come from the row.

#include <algorithm>

#include "judge/generator/shapes.hpp"
#include "judge/generator/spelling.hpp"
#include "judge/generator/tests.hpp"
#include "judge/support/text.hpp"

namespace judge {

namespace {

using std::size_t;
using std::string;

std::vector<HardShape> shapes_of(const Problem& problem) {
    if (problem.patterns == 0) return shapes_of_string(problem);
    if (problem.is_shift()) return shapes_of_shift(problem);
    return problem.patterns == 1 ? shapes_of_pattern(problem) : shapes_of_set(problem);
}

Instance made(const Problem& problem, const HardShape& shape, Random& random) {
    const Instance one = shape.make(random);
    return without_repeats(problem, shape.kind == "random" ? spelled_at_random(problem, one, random)
                                                           : spelled_plainly(problem, one));
}

Instance made(const Problem& problem, const string& kind, Random& random) {
    const std::vector<HardShape> shapes = shapes_of(problem);
    const auto is_of_kind = [&](const HardShape& shape) { return shape.kind == kind; };
    return made(problem, *std::find_if(shapes.begin(), shapes.end(), is_of_kind), random);
}

/// Each is as large as it may be, so that what one leaves behind adds up.
TestCase most_cases(const Problem& problem, Random& random) {
    Problem each = problem;
    if (problem.has(own_pattern_limit)) {  // it is the whole input that has a limit
        constexpr size_t line_ends = 2;
        each.pattern = problem.pattern / Problem::most_cases;
        each.text = (problem.text + line_ends) / Problem::most_cases - line_ends;
    }
    TestCase test;
    for (size_t i = 0; i < Problem::most_cases; ++i) {
        const char* const kind = problem.patterns == 1
                                     ? i % 2 == 0 ? "longest-pattern" : "fibonacci"
                                 : i % 2 == 0 ? "largest-trie"
                                              : "most-patterns";
        test.push_back(made(each, kind, random));
    }
    return test;
}

/// No token of the text stands twice, and the patterns are cut from its end.
Instance distinct_tokens(const Problem& problem) {
    const auto tokens = [&](size_t begin, size_t end, bool is_text) {
        string field;
        for (size_t i = begin; i < end; ++i) {
            if (i > begin) field += is_text && i % 16 == 0 ? '\n' : ' ';
            const bool is_joker = !is_text && problem.has(has_jokers) && i % 2 == 1;
            field += is_joker ? "?" : distinct_token(problem, i);
        }
        return field;
    };
    Instance one{tokens(0, problem.text, true), {}};
    const size_t size = problem.patterns == 1 ? problem.pattern : problem.total / problem.patterns;
    for (size_t end = problem.text; one.patterns.size() < problem.patterns; end -= size)
        one.patterns.push_back(tokens(end - size, end, false));
    return one;
}

}  // namespace

void add_full_size_tests(std::vector<Test>& tests, const Problem& problem, unsigned seed) {
    const auto add = [&](const string& kind, const string& description, const MakeTest& make) {
        const bool is_answer_ours =
            kind == "largest-answer" && (problem.patterns > 1 || problem.has(own_limits));
        add_test(tests, {kind, TestSize::full, kind, description, is_answer_ours}, seed, make);
    };
    for (const HardShape& shape : shapes_of(problem)) {
        add(shape.kind, shape.description,
            [&problem, shape](Random& random) { return TestCase{made(problem, shape, random)}; });
    }
    if (problem.has_tokens()) {
        const auto with_gaps = [&problem](const string& gap) {
            return [&problem, gap](Random& /*random*/) {
                Instance one = distinct_tokens(problem);
                one.text = replaced(replaced(one.text, "\n", " "), " ", gap);
                return TestCase{one};
            };
        };
        add("distinct-tokens", "a text in which no token stands twice",
            [&problem](Random& /*random*/) { return TestCase{distinct_tokens(problem)}; });
        add("one-line", "a text that is all on one line", with_gaps(" "));
        add("most-lines", "a text with an empty line after each token", with_gaps("\n\n"));
    }
    if (problem.has(has_cases)) {
        add("most-cases", "the most cases, each of them large",
            [&problem](Random& random) { return most_cases(problem, random); });
    }
}

TestCase full_size_input(const Problem& problem, const string& kind, unsigned seed) {
    Random random(seed);
    return {made(problem, kind, random)};
}

}  // namespace judge
