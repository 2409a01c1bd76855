// The functions that print an answer. table.cpp says which format has which.
#pragma once

#include "io/writer.hpp"
#include "search/search.hpp"

namespace needlework {

using Printer = void(Search& search, Writer& out);

Printer print_count;

// For one pattern, with jokers or without.
Printer print_starts_with_commas, print_start_lines, print_starts_with_spaces,
    print_count_and_starts;
Printer print_one_based_lines, print_one_based_with_spaces, print_starts_and_prefix;

// For a string, or two.
Printer print_borders, print_periods, print_prefix, print_z, print_z_from_second, print_shift;

// For a set.
Printer print_named_matches, print_numbered_matches;
Printer print_presence_of_each, print_count_of_each, print_first_of_each, print_starts_of_each;
Printer print_overlaps, print_chains, print_uncovered;

// For tokens.
Printer print_places, print_numbered_places;

}  // namespace needlework
