#!/bin/sh
# Runs programs over data/TOOL/FORMAT/NAME.in and compares with NAME.out, byte for byte.
# A folder FORMAT.OPTION holds pairs for that format with --OPTION.
#   golden.sh tools BUILD [SUFFIX]      the five tools, on every folder
#   golden.sh submissions PROGRAM...    compiled submissions, named as their sources are
#   golden.sh short PROGRAM...          the short ones, on the pairs that keep to the statement
# RUNNER, if set, is put before each program, as for an emulator.
# CRLF, if set, lets a program end its lines as Windows does.
. tests/support/tally.sh
. tests/support/tasks.sh

# answers INPUT COMMAND...
answers() {
    input=$1
    shift
    # shellcheck disable=SC2086
    ${RUNNER:-} "$@" < "$input" > "$scratch/out" 2> "$scratch/err" &&
        { if [ -n "${CRLF:-}" ]; then tr -d '\r'; else cat; fi; } < "$scratch/out" |
        cmp -s - "${input%.in}.out" && return
    head -n 3 "$scratch/err"
    false
}

check() { expect "$*" answers "$@"; }

# The input stays open, as at a terminal, so a program that waits for its end is stopped.
answers_at_once() {
    rm -f "$scratch/fifo"
    mkfifo "$scratch/fifo"
    { cat "$1" >&3 && timeout 20 "$2" <&3; } 3<> "$scratch/fifo" | cmp -s - "${1%.in}.out"
}

# check_line_ends PAIR PROGRAM: as it is, with CRLF, and with no last line end.
check_line_ends() {
    check "$1.in" "$2"
    awk '{ printf "%s\r\n", $0 }' "$1.in" > "$scratch/crlf.in"
    printf %s "$(cat "$1.in")" > "$scratch/unended.in"
    for layout in crlf unended; do
        cp "$1.out" "$scratch/$layout.out"
        expect "$2 on $1, $layout" answers "$scratch/$layout.in" "$2"
    done
}

# A submission counts bytes, as the tools do only for Timus.
needs_decoding() {
    [ "$format" != timus-1423 ] && [ "$(LC_ALL=C tr -d '\000-\177' < "$1" | wc -c)" -gt 0 ]
}

if [ "$1" = tools ]; then
    for pair in data/*/*/*.in; do
        folder=${pair%/*}
        format=${folder##*/}
        tool=${folder#data/}
        tool=${tool%/*}
        program=$2/$tool${3:-}
        case $format in
        *.*) check "$pair" "$program" --format "${format%.*}" "--${format#*.}" ;;
        *) check "$pair" "$program" --format "$format" ;;
        esac
        if [ "$format" = "$(default_format "$tool")" ]; then check "$pair" "$program"; fi
    done
elif [ "$1" = short ]; then
    shift
    for program in "$@"; do
        name_task "$program"
        tried=0
        for pair in sample borders middle genome cases across-lines overlapping repeated-piece nested fibonacci; do
            [ -f "data/$tool/$format/$pair.in" ] || continue
            # Only these statements allow a space.
            case $format in
            mai-words* | mai-numbers* | boj-* | kattis-*) ;;
            *) if grep -q ' ' "data/$tool/$format/$pair.in"; then continue; fi ;;
            esac
            tried=$((tried + 1))
            check_line_ends "data/$tool/$format/$pair" "$program"
        done
        expect "$program has a pair to be tried on" [ $tried -gt 0 ]
    done
else
    shift
    for program in "$@"; do
        name_task "$program"
        for pair in "data/$tool/$format"/*.in; do
            needs_decoding "$pair" || check "$pair" "$program"
        done
        # These read to the end of the input.
        case $tool.$format in *.mai-* | *.kattis-* | *.spbu | kmp-find.leti | z-find.leti | bm-find.leti) continue ;; esac
        if [ -n "${RUNNER:-}" ] || ! command -v timeout > /dev/null; then continue; fi
        for pair in absent sample borders middle genome; do
            [ -f "data/$tool/$format/$pair.in" ] && break
        done
        expect "$program answers after its last field" answers_at_once "data/$tool/$format/$pair.in" "$program"
    done
fi
report
