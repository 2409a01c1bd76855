#!/bin/sh
# Runs submissions that cover every algorithm under other compilers, standards and machines.
# Usage: MAKE=make toolchains.sh BUILD
set -eu
build=$1
spread='kmp-find z-find bm-find cyclic-shift aho-find aho-find.cses-2103 aho-find.leti-joker'

# try NAME RUNNER COMPILER
try() {
    echo "== $1"
    RUNNER=$2 $MAKE -s submitted-programs BUILD="$build" SUBMISSIONS="$spread" \
        SUBMIT_BIN="$build/toolchains/$1" SUBMIT_CXX="$3 -O2"
}

objects() {
    folder=$build/toolchains/$1/obj
    shift
    for name in "$@"; do printf '%s ' "$folder/$name.o"; done
}

# unit NAME RUNNER COMPILER: golden files are too short to reach every vector edge.
unit() {
    $MAKE -s "$build/toolchains/$1/unit-tests" BUILD="$build/toolchains/$1" CXX="$3" LDFLAGS=-static \
        TEST_OBJECTS="$(objects "$1" tests/support/main tests/search_test tests/shift_test tests/utf8_test)" \
        SHARED_OBJECTS="$(objects "$1" src/algorithms src/io/utf8)"
    $2 "$build/toolchains/$1/unit-tests"
}

try gcc-23 '' 'g++ -std=c++2b'
try clang-20 '' 'clang++ -std=c++20'
try i686 qemu-i386 'i686-linux-gnu-g++ -std=c++11 -static'
unit i686 qemu-i386 i686-linux-gnu-g++
try aarch64 qemu-aarch64 'aarch64-linux-gnu-g++ -std=c++11 -static'
unit aarch64 qemu-aarch64 aarch64-linux-gnu-g++

WINEPREFIX=$(cd "$build" && pwd)/toolchains/wine
export WINEPREFIX WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml='
mingw='x86_64-w64-mingw32-g++ -std=c++11 -static'
if wine cmd /c exit > /dev/null 2>&1; then
    try mingw wine "$mingw"
    wineserver -k || true
else
    echo "== mingw: wine does not run here, so the submissions are only compiled"
    for name in $spread; do
        $mingw -O2 -Wall -Wextra -Werror -o "$build/toolchains/mingw.exe" "$build/submit/$name.cpp"
    done
fi
