// Programs that read and write files of fixed names, as ITMO's labs and acmp ask for.
#pragma once

#include <functional>

#include "judge/program.hpp"

namespace judge {

/// The names in a project's strings that may be those of its input.
std::vector<std::string> input_names_in(const Project& project);

/// How like the right answer some output is. More is better.
enum class Likeness { unlike, has_answer, right };

/// Runs the program on one input, to learn which of the files that it may read it does read, and
/// where it writes its answer. What the settings name is left as it is.
void learn_files(Program& program, const std::string& input, double seconds,
                 const std::function<Likeness(const std::string& output)>& likeness);

}  // namespace judge
