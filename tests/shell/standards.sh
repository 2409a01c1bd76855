#!/bin/sh
# Compiles every submission with GCC and Clang under each standard, with warnings as errors.
# Usage: standards.sh SUBMISSIONS_DIR
. tests/support/tally.sh

sh tests/support/in-one-file.sh "$1" > "$scratch/all.cpp"
for compiler in g++ clang++; do
    for standard in 11 17 20; do
        expect "$compiler -std=c++$standard" "$compiler" -std=c++$standard -Wall -Wextra -pedantic \
            -Werror -fsyntax-only "$scratch/all.cpp"
    done
done
report
