// Task:   MAI lab: find many patterns of words
// Input:  a pattern per line, an empty line, then the text to the end (Ctrl-D at a terminal)
// Output: LINE, WORD, PATTERN for the start of each match, all 1-based
// Time:   O((n + m) log m + k log k), for a text of n words, patterns of m in all, k matches
// Memory: O(m + k) at most, since only a part of the text is kept
#include "submit/mai/words.hpp"

#include "submit/mai/many_patterns.hpp"
