// Step-by-step accounts of the textbook algorithms, written by their observers.
#pragma once

#include "explain/page.hpp"
#include "explain/traced_input.hpp"

namespace needlework {

/// KMP, Z or Boyer-Moore: the table, and then the search or the cyclic shift.
void trace_pattern(TracedInput& traced, TracePage& page);

/// Aho-Corasick: the trie, its links, and then the search.
void trace_set(TracedInput& traced, TracePage& page);

}  // namespace needlework
