// The functions that print an answer. table.cpp says which format has which.
#pragma once

#include "formats/search.hpp"
#include "io/writer.hpp"

namespace needlework {

using Answer = void(Search& search, Writer& out);

Answer match_count;

// For one pattern, with jokers or without.
Answer starts_with_commas, starts_on_lines, starts_with_spaces, count_then_starts;
Answer ordinals_on_lines, ordinals_with_spaces, starts_then_prefix_function;

// For a string, or two.
Answer border_lengths, period_lengths, prefix_values, z_values, later_z_values, smallest_shift;

// For a set.
Answer positions_and_patterns, positions_and_numbers;
Answer presence_of_each, count_of_each, first_of_each, starts_of_each;
Answer states_then_overlaps, chain_lengths, children_then_uncovered;

// For tokens.
Answer lines_and_words, lines_words_and_patterns;

}  // namespace needlework
