#!/bin/sh
# Runs programs over data/TOOL/FORMAT/NAME.in and compares with NAME.out, byte for byte.
# A folder FORMAT.OPTION holds pairs for that format with --OPTION.
#   golden.sh tools BUILD [SUFFIX]      the five tools, on every folder
#   golden.sh submissions PROGRAM...    compiled submissions, named as their sources are
# RUNNER, if set, is put before each program, as for an emulator.
# CRLF, if set, lets a program end its lines as Windows does.
. tests/tally.sh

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

default_format() { sh src/formats/default-format.sh "$1"; }

# A submission counts bytes where a lab format counts characters.
needs_decoding() {
    case $1 in
    */leti*/*.in | */mai/*.in | */spbu/*.in) [ "$(LC_ALL=C tr -d '\000-\177' < "$1" | wc -c)" -gt 0 ] ;;
    *) false ;;
    esac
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
else
    shift
    for program in "$@"; do
        name=${program##*/}
        name=${name%.exe}
        name=${name%.apostolico-giancarlo}
        tool=${name%%.*}
        format=${name#*.}
        if [ "$tool" = "$name" ]; then format=$(default_format "$tool"); fi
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
