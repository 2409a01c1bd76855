#!/bin/sh
# Prints unicode_tables.hpp, from the files of the Unicode Character Database. On Debian they are in
# the package unicode-data.
# Usage: make-unicode-tables.sh /usr/share/unicode > unicode_tables.hpp
set -eu
cd "$1"
export LC_ALL=C

# fields FILE...: the fields of each line, without blanks or comments, and with ; between them.
fields() { sed -e 's/ *#.*//' -e 's/ *; */;/g' -e '/^$/d' "$@"; }

# table TYPE NAME: turns lines of hexadecimal numbers into a sorted array.
table() {
    printf 'constexpr %s %s[] = {\n' "$1" "$2"
    awk '{ key = ""; for (i = 1; i <= NF; ++i) key = key substr("000000" $i, length($i) + 1); print key, $0 }' |
        sort -u | awk '
        {
            row = ""
            for (i = 2; i <= NF; ++i) { sub(/^0+/, "", $i); row = row (i > 2 ? ", " : "") ($i == "" ? "0" : "0x" $i) }
            if (length(line row) > 93) { print "   " line; line = "" }
            line = line " {" row "},"
        }
        END { print "   " line "\n};\n" }'
}

hexadecimal='function value(digits,  i, sum) {
    for (i = 1; i <= length(digits); ++i) sum = sum * 16 + index("0123456789ABCDEF", substr(digits, i, 1)) - 1
    return sum
}'

# Prints the first and the last of each FIRST..LAST, or a single code point twice.
range='function range(field,  ends) { return split(field, ends, /\.\./) == 2 ? ends[1] " " ends[2] : field " " field }'

cat << END
// Made by make-unicode-tables.sh from Unicode $(sed -n '1s/.*-\(.*\)\.txt.*/\1/p' CaseFolding.txt); do not edit. Each table ascends.
#pragma once

#include <algorithm>
#include <iterator>

namespace needlework::unicode {

/// Every \`step\`-th letter from \`first\` to \`last\` folds to the one as far on from \`folded\`.
struct CaseRun {
    char32_t first, last, step, folded;
};

struct Range {
    char32_t first, last;
};

struct ClassRange {
    char32_t first, last;
    int combining_class;
};

/// \`second\` is 0 if the whole is only another code for \`first\`.
struct Decomposition {
    char32_t whole, first, second;
};

/// The row of a table that reaches over a character, or null.
template <class Table>
auto range_with(char32_t c, const Table& rows) {
    const auto* const row = std::partition_point(std::begin(rows), std::end(rows),
                                                 [c](auto before) { return before.last < c; });
    return row != std::end(rows) && row->first <= c ? row : nullptr;
}

// clang-format off
END

echo '/// Simple case folding.'
fields CaseFolding.txt | awk -F ';' "$hexadecimal"'
    function flush() { if (first) printf "%X %X %X %X\n", first, last, step ? step : 1, first + shift }
    $2 != "C" && $2 != "S" { next }
    { letter = value($1); gap = letter - last }
    value($3) - letter == shift && (step ? gap == step : gap <= 2) { step = gap; last = letter; next }
    { flush(); first = last = letter; step = 0; shift = value($3) - letter }
    END { flush() }' | table CaseRun case_runs

echo '/// The characters whose canonical combining class is not 0.'
fields extracted/DerivedCombiningClass.txt |
    awk -F ';' "$range"' $2 != 0 { printf "%s %X\n", range($1), $2 }' | table ClassRange combining_classes

echo '/// The characters that NFC replaces, or may join to one before them.'
fields DerivedNormalizationProps.txt |
    awk -F ';' "$range"' $2 == "NFC_QC" { print range($1) }' | table Range changed_by_nfc

echo '/// Canonical decompositions, one step each. Those of Hangul are computed.'
fields UnicodeData.txt |
    awk -F ';' '$6 != "" && $6 !~ /</ { print $1, $6 ($6 ~ / / ? "" : " 0") }' | table Decomposition decompositions

echo '/// The wholes that NFC does not put together again.'
fields DerivedNormalizationProps.txt |
    awk -F ';' "$range"' $2 == "Full_Composition_Exclusion" { print range($1) }' | table Range exclusions

printf '%s\n' '// clang-format on' '' '}  // namespace needlework::unicode'
