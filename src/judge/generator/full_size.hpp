// The full-size tests. They reach each limit of a problem's row, and have the shapes that are known
// to be hard. All their sizes come from the row.
#pragma once

#include <functional>

#include "judge/generator/strings.hpp"
#include "judge/problem/test_case.hpp"

namespace judge {

struct FullSizeTest {
    std::string kind;
    std::string description;  // it follows "This input is"
    std::function<TestCase(Random&)> make;
    bool is_answer_ours = false;  // the answer is longer than a real test's is likely to be
};

/// The problem must outlive them.
std::vector<FullSizeTest> full_size_tests(const Problem& problem);

/// The one of them that is of this kind.
TestCase full_size_input(const Problem& problem, const std::string& kind, unsigned seed);

}  // namespace judge
