// Task:   MAI lab: find a pattern of words
// Input:  the pattern on one line, then the text to the end (Ctrl-D at a terminal)
// Output: LINE, WORD of the start of each match, both 1-based
#include "submit/input/word.hpp"

#include "submit/mai/one_pattern.hpp"
