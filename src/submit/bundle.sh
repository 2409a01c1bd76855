#!/bin/sh
# Writes the one-file judge submissions. The main TOOL/FORMAT.cpp becomes TOOL.FORMAT.cpp, and each
# main in finders/ serves the three one-pattern tools, with the tool's search in place of KMP's.
# Usage: sh bundle.sh SRC OUT
set -eu
export LC_ALL=C # the same order of includes everywhere
src=$1
out=$2
mkdir -p "$out"

# bundle MAIN NAME [SEARCH]: inlines each include once, and gathers the standard ones at the top.
# It drops the lines that only the project needs: those that observe, guard or name a namespace.
bundle() {
    awk -v src="$src" -v main="$1" -v tool="${2%%.*}" -v search="${3:-kmp_search}" '
    function take(path,    line, status, parts, is_header) {
        is_header = path == main
        while ((status = (getline line < path)) > 0) {
            if (is_header && line ~ /^\/\//) { print line; continue }
            is_header = 0
            gsub(/kmp_search/, search, line)
            if (line ~ /observe|namespace|^#pragma once/) continue
            if (line ~ /^#include/ && seen[line]++) continue
            if (line ~ /^#include </) print line | sorter
            else if (split(line, parts, "\"") == 3 && parts[1] == "#include ") take(src "/" parts[2])
            else if (line != "" || code !~ /\n\n$/) code = code line "\n"
        }
        if (status < 0) { print ("cannot read " path) > "/dev/stderr"; exit 1 }
        close(path)
    }
    BEGIN {
        code = "\n\n"
        sorter = "sort > \"$includes\""
        take(main)
        unit = main ~ /\/mai-(words|numbers)[^\/]*$/ ? "lines and words" : "bytes"
        print "// From " tool " of needlework. It reads bytes, and positions count " unit "."
        close(sorter)
        while ((getline line < ENVIRON["includes"]) > 0) print line
        sub(/\n+$/, "\n", code)
        printf "%s", substr(code, 2)
    }' > "$out/$2.cpp"
}

export includes="$out/.includes"
trap 'rm -f "$includes"' EXIT
for main in "$src"/submit/*/*.cpp; do
    format=$(basename "$main" .cpp)
    tool=$(basename "$(dirname "$main")")
    if [ "$tool" != finders ]; then
        bundle "$main" "$tool.$format"
        continue
    fi
    bundle "$main" "kmp-find.$format"
    bundle "$main" "z-find.$format" z_search
    bundle "$main" "bm-find.$format" boyer_moore_search
    case $format in mai-words | mai-numbers) bundle "$main" "bm-find.$format.apostolico-giancarlo" apostolico_giancarlo_search ;; esac
done
for main in "$src"/tools/*.cpp; do
    tool=$(basename "$main" .cpp)
    cp "$out/$tool.$(sh "$src/formats/default-format.sh" "$tool").cpp" "$out/$tool.cpp"
done
