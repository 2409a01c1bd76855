// Step-by-step accounts of the textbook algorithms, written by their observers.
#pragma once

#include "explain/page.hpp"
#include "explain/subject.hpp"

namespace needlework {

/// KMP, Z or Boyer-Moore: the table, and then the search or the cyclic shift.
void trace_pattern(Subject& subject, Page& page);

/// Aho-Corasick: the trie, its links, and then the search.
void trace_set(Subject& subject, Page& page);

}  // namespace needlework
