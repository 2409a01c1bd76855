#pragma once

#include "explain/subject.hpp"
#include "io/writer.hpp"

namespace needlework {

/// Prints the automaton of the patterns for Graphviz. KMP's is that of a set of one: its suffix
/// links are the prefix function.
void draw_automaton(const Subject& subject, Writer& out);

}  // namespace needlework
