#!/bin/sh
# Fails if some vector kernel is entered by no case. Every width has the same kernels, so it counts
# those of AVX2, which this machine must have.
# Usage: coverage.sh BUILD FOLDER, where BUILD was made by GCC with --coverage
set -eu
find "$1" -name '*.gcda' -exec rm {} +
NEEDLEWORK_VECTOR=avx2 sh tests/vector/check.sh "$1" "$2" 32
gcov --stdout --branch-probabilities --demangled-names "$1"/obj/src/*.gcda | awk '
    /^function .*Avx2Vector::run</ {
        name = $0
        sub(/ called [0-9]+ returned .*/, "", name)
        entered[name] += $0 !~ / called 0 returned /
    }
    END {
        for (name in entered) {
            if (entered[name]) passed++
            else { failed++; print "no case enters the " name }
        }
        print passed + 0 " kernels entered, " failed + 0 " not"
        exit failed > 0 || passed == 0
    }'
