#!/bin/sh
# Writes a one-file judge submission for each tool and format.
# Usage: sh bundle.sh SRC OUT
set -eu
src=$1
out=$2
here=$src/submit
awk=${AWK:-awk}

stage() { $awk -v marks="${2:-0}" -f "$here/code.awk" -f "$here/$1.awk"; }

mkdir -p "$out"
trap 'rm -f "$out/.all" "$out/.list"' EXIT
$awk -v root="$src" -f "$here/code.awk" -f "$here/inline.awk" algorithms.cpp submit/main.cpp > "$out/.all"
$awk -f "$here/list.awk" "$src"/tools/*.cpp "$src/formats/table.cpp" > "$out/.list"

while IFS='|' read -r name rules layout answer searcher task input output; do
    if [ "$rules" = Rules::lab ]; then source=UniformLineEnds; else source='Source&'; fi
    {
        printf '// Task:   %s\n// Input:  %s\n// Output: %s\n' "$task" "$input" "$output"
        printf '//\n// Generated from the sources of needlework'\''s %s. ' "${name%%.*}"
        printf 'Needs C++17. Positions count bytes.\n\n'
        $awk -v layout="$layout" -v answer="$answer" -v searcher="$searcher" -v source="$source" \
            -f "$here/specialise.awk" "$out/.all" |
            stage prune 1 | stage prune_members | stage prune
    } > "$out/$name.cpp"
done < "$out/.list"
