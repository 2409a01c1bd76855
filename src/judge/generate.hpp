#pragma once

#include <functional>

#include "judge/input.hpp"

namespace judge {

/// What a full-size test is made of.
struct TestKind {
    std::string name, description;
};

struct Test {
    std::string name;
    std::function<Input()> make;
    SilentCase silent = SilentCase::none;
    TestKind kind{};

    bool is_full_size() const { return !kind.name.empty(); }
};

/// Samples, small inputs, and then full-size ones. The same seed gives the same tests everywhere.
/// The task must outlive them.
std::vector<Test> tests_for(const Task& task, unsigned seed);

/// Small inputs for each case on which the task's statement is silent, a case at a time.
std::vector<Test> silent_tests_for(const Task& task, unsigned seed);

/// Whether it is no larger than the small tests are.
bool is_small(const Task& task, const Input& input);

/// Spells a draft, whose letters are a to z and whose joker is ?, in the task's first symbols.
Case spelled_plainly(const Task& task, const Case& draft);

/// An input of this many symbols, with patterns in proportion, for timing. The worst case is that
/// of a naive search.
Input sized_input(const Task& task, std::size_t text_size, bool is_worst_case, unsigned seed);

}  // namespace judge
