// Task:   MAI lab: find many patterns of words
// Input:  a pattern per line, an empty line, then the text to the end (Ctrl-D at a terminal)
// Output: LINE, WORD, PATTERN for the start of each match, all 1-based
#include "submit/input/word.hpp"

#include "submit/mai/many_patterns.hpp"
