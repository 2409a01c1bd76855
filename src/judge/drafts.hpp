// The tests' cases in the letters a to z, with ? for a joker, before they are spelled for a task.
#pragma once

#include <functional>

#include "judge/input.hpp"
#include "judge/strings.hpp"

namespace judge {

Case sample_draft(const Task& task);

/// Its text has about `longest` letters at most.
Case small_draft(const Task& task, Random& random, std::size_t longest);

using Draft = std::function<Case(Random&)>;

/// Each with its name. The task must outlive them.
std::vector<std::pair<std::string, Draft>> full_size_drafts(const Task& task);

/// What the full-size draft of this name is made of.
std::string description_of(const std::string& draft);

}  // namespace judge
