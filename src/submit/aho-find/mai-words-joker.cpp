// Task:   MAI lab: find a pattern of words in which ? stands for any one
// Input:  the pattern on one line, then the text to the end (Ctrl-D at a terminal)
// Output: LINE, WORD of the start of each match, both 1-based
// Time:   O((n + m) log m + n p), for a text of n words and a pattern of m with p pieces
// Memory: O(m), since only a part of the text is kept
#include "submit/mai/words.hpp"

#include "submit/mai/jokers.hpp"
