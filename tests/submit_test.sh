#!/bin/sh
# Checks that each submission is short and plain, and that each format has one.
# Usage: submit_test.sh SUBMISSIONS_DIR
. tests/tally.sh

lacks() { ! grep -Eq -e "$1" "$2"; }

line_limit() {
    case $1 in
    bm-find*) limit=150 ;;
    aho-find*) limit=170 ;;
    *) limit=100 ;;
    esac
    case $1 in
    *.mai-words* | *.mai-numbers*) echo $((limit + 50)) ;;
    *.leti-*) echo $((limit + 30)) ;;
    *) echo $limit ;;
    esac
}

# Whether the name of each function is also used somewhere, comments aside.
uses_every_function() {
    sed 's|//.*||' "$1" > "$scratch/code"
    sed -En '/^(template|int main)/d; s/^[a-z][^(=]* ([a-z_]+)\(.*/\1/p' "$scratch/code" |
        while read -r function; do
            [ "$(grep -cw "$function" "$scratch/code")" -gt 1 ] || exit
        done
}

for file in "$1"/*.cpp; do
    name=$(basename "$file" .cpp)
    expect "$name has at most $(line_limit "$name") lines" [ "$(wc -l < "$file")" -le "$(line_limit "$name")" ]
    expect "$name has at most 100 columns" lacks '.{101}' "$file"
    expect "$name opens with its task" [ "$(head -n 3 "$file" | cut -d: -f1 | tr -d '/ \n')" = TaskInputOutput ]
    expect "$name has no directive but includes of the C++ library" [ "$(grep '^ *#' "$file" | grep -Evc '^#include <[a-z_]+>$')" -eq 0 ]
    expect "$name has no observer or extension" lacks '[Oo]bserve|virtual|__|NOLINT' "$file"
    expect "$name has no static state or empty loop" lacks '^ +static |(while|for) \(.*\) (continue;|\{\})' "$file"
    case $name in *.mai-words* | *.mai-numbers*) unit='lines and words' ;; *) unit=bytes ;; esac
    expect "$name says that positions count $unit" grep -q "positions count $unit" "$file"
    expect "$name uses all its functions" uses_every_function "$file"
done
for folder in data/*/*/; do
    name=$(echo "${folder#data/}" | sed 's|/$||; s|/|.|')
    expect "$name has a submission" [ -f "$1/$name.cpp" ]
done
report
