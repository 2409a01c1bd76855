// Task:   MAI lab: find a pattern of numbers
// Input:  the pattern on one line, then the text to the end (Ctrl-D at a terminal)
// Output: LINE, WORD of the start of each match, both 1-based
#ifdef BOYER_MOORE
// Time:   O((n + m) log m), for a text of n numbers and a pattern of m; the log is the map's
#else
// Time:   O(n + m), for a text of n numbers and a pattern of m
#endif
// Memory: O(m), since only a part of the text is kept
#include "submit/mai/numbers.hpp"

#include "submit/mai/one_pattern.hpp"
