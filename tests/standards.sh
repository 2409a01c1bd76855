#!/bin/sh
# Compiles every submission with GCC and Clang under each standard, with warnings as errors. They
# share one file, a namespace each, since alone each would spend its time on the same headers.
# Usage: standards.sh SUBMISSIONS_DIR
. tests/tally.sh

{
    cat "$1"/*.cpp | grep '^#include' | sort -u
    for file in "$1"/*.cpp; do
        echo "namespace $(basename "$file" .cpp | tr .- __) {"
        echo "#line 1 \"$file\""
        sed 's/^#include.*//; s/^int main/void main/' "$file"
        echo '}'
    done
} > "$scratch/all.cpp"

for compiler in g++ clang++; do
    for standard in 11 17 20; do
        expect "$compiler -std=c++$standard" "$compiler" -std=c++$standard -Wall -Wextra -pedantic \
            -Werror -fsyntax-only "$scratch/all.cpp"
    done
done
report
