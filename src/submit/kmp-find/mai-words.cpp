// Task:   MAI lab: find a pattern of words
// Input:  the pattern on one line, then the text to the end (Ctrl-D at a terminal)
// Output: LINE, WORD of the start of each match, both 1-based
// Time:   O(n + m), for a text of n words and a pattern of m
// Memory: O(m), since the text is not stored
#include "submit/mai/words.hpp"

#include "submit/mai/kmp.hpp"
