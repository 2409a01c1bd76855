#!/bin/sh
# Checks the tables against Unicode's data, and the tools against its case folding and its cases of
# normalization.
# Usage: unicode.sh BUILD UNICODE_FOLDER
. tests/support/tally.sh
build=$1
data=$2
export LC_ALL=C

tables_are_current() { sh src/text/make-unicode-tables.sh "$data" | cmp - src/text/unicode_tables.hpp; }
expect "the tables are those that the script makes" tables_are_current

# column N: that column of the cases, in UTF-8.
column() {
    bzip2 -dc "$data/NormalizationTest.txt.bz2" | grep '^[0-9A-F]' | cut -d ';' -f "$1" |
        python3 -X utf8 -c 'import sys
for line in sys.stdin: print("".join(chr(int(code, 16)) for code in line.split()))'
}

# composes FROM TO: with no match to cut out, leti-cut prints its text as it has read it.
composes() {
    column "$2" > "$scratch/expected"
    [ "$(wc -l < "$scratch/expected")" -gt 19000 ] &&
        column "$1" | "$build/aho-find" --format leti-cut -e 'no such' | sed 1d | cmp - "$scratch/expected"
}
for from in 1 2 3; do expect "column $from is composed into column 2" composes $from 2; done
for from in 4 5; do expect "column $from is composed into column 4" composes $from 4; done

# All the letters that fold are the pattern, and what they fold to is the text.
folds() {
    sed -n 's/^\([0-9A-F]*\); [CS]; \([0-9A-F]*\);.*/\1 \2/p' "$data/CaseFolding.txt" | python3 -X utf8 -c 'import sys
capitals, smalls = zip(*([chr(int(code, 16)) for code in line.split()] for line in sys.stdin))
print(" ".join(capitals), " ".join(smalls), sep="\n")' | "$build/kmp-find" -i | grep -q -x 0
}
expect "every simple case pair is folded" folds
report
