#!/bin/sh
# Runs programs over data/TOOL/FORMAT/NAME.in and compares with NAME.out, byte for byte.
#   golden.sh tools BUILD               the five tools, on every folder
#   golden.sh submissions PROGRAM...    compiled submissions, named TOOL or TOOL.FORMAT
# RUNNER, if set, is put before each program, as for an emulator.
set -u
scratch=$(mktemp -d) || exit 2
trap 'rm -rf "$scratch"' EXIT
passed=0
failed=0

fail() {
    echo "FAILED: $1"
    failed=$((failed + 1))
}

# check INPUT COMMAND...
check() {
    input=$1
    shift
    # shellcheck disable=SC2086
    if ${RUNNER:-} "$@" < "$input" > "$scratch/out" 2> "$scratch/err" &&
        cmp -s "$scratch/out" "${input%.in}.out"; then
        passed=$((passed + 1))
    else
        fail "$* < $input"
        head -n 3 "$scratch/err"
    fi
}

default_format() {
    case $1 in
    z-find) echo mai ;;
    aho-find) echo spbu ;;
    *) echo leti ;;
    esac
}

# A submission counts bytes where a lab format counts characters.
needs_decoding() {
    case $1 in
    */leti*/*.in | */mai/*.in | */spbu/*.in) [ "$(LC_ALL=C tr -d '\000-\177' < "$1" | wc -c)" -gt 0 ] ;;
    *) false ;;
    esac
}

if [ "$1" = tools ]; then
    for input in data/*/*/*.in; do
        folder=${input%/*}
        format=${folder##*/}
        tool=${folder#data/}
        tool=${tool%/*}
        check "$input" "$2/$tool" --format "$format"
        if [ "$format" = "$(default_format "$tool")" ]; then check "$input" "$2/$tool"; fi
    done
else
    shift
    for program in "$@"; do
        name=${program##*/}
        name=${name%.exe}
        tool=${name%%.*}
        format=${name#*.}
        if [ "$tool" = "$name" ]; then format=$(default_format "$tool"); fi
        for input in "data/$tool/$format"/*.in; do
            needs_decoding "$input" || check "$input" "$program"
        done
    done
fi
echo "golden: $passed passed, $failed failed"
[ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]
