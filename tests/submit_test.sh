#!/bin/sh
# Checks the bundler on awkward input, and what the submissions hold.
# Usage: CXX=COMPILER submit_test.sh SUBMISSIONS_DIR
set -u
scratch=$(mktemp -d) || exit 2
trap 'rm -rf "$scratch"' EXIT
passed=0
failed=0

# expect DESCRIPTION COMMAND...
expect() {
    description=$1
    shift
    if "$@"; then
        passed=$((passed + 1))
    else
        echo "FAILED: $description"
        failed=$((failed + 1))
    fi
}

lacks() { ! grep -Eq -e "$1" "$2"; }

for file in "$1"/*.cpp; do
    name=$(basename "$file" .cpp)
    expect "$name is under 50,000 bytes" [ "$(wc -c < "$file")" -lt 50000 ]
    expect "$name opens with its task" [ "$(head -n 3 "$file" | cut -d: -f1 | tr -d '/ \n')" = TaskInputOutput ]
    expect "$name holds no options, trace or decoder" lacks '--help|argv|[Tt]race|[Oo]bserve|class Decoder|#include "' "$file"
    case $name in *.*) expect "$name has golden files" [ -d "data/${name%%.*}/${name#*.}" ] ;; esac
    for owner in kmp-find:Kmp z-find:ZSearch bm-find:BoyerMoore aho-find:Trie; do
        [ "${owner%:*}" = "${name%%.*}" ] || expect "$name holds no ${owner#*:}" lacks "class ${owner#*:}" "$file"
    done
done

printf '#pragma once\nconstexpr int one = 1;\n' > "$scratch/one.hpp"
printf '#pragma once\nconstexpr int two = 2;\n\nconstexpr int unused = 9;\n' > "$scratch/two.hpp"
cat > "$scratch/main.cpp" <<'END'
// #include "missing.hpp"
/*
#include "missing.hpp"

*/
#if defined(EARLY)
#include "one.hpp"
#include <cstdlib>
#elif defined(NEVER)
#include <missing.h>
#endif

const char* const opener = "/*}";
#include "one.hpp"
#include "two.hpp"
#include "two.hpp"

const char* const raw = R"x(
#include "missing.hpp"

)x";

int main() { return one + two + (opener[0] == '/') + (raw[1] == '#' && raw[2] != '{'); }
END
awk -v root="$scratch" -f src/submit/code.awk -f src/submit/inline.awk main.cpp |
    awk -f src/submit/code.awk -f src/submit/prune.awk > "$scratch/bundled.txt"
rm "$scratch"/*.hpp

# shellcheck disable=SC2086
bundle_works() { $CXX -std=c++17 "$1" -x c++ -o "$scratch/program" "$scratch/bundled.txt" && { "$scratch/program"; [ $? -eq 5 ]; }; }
expect "a conditional include that is compiled is not repeated" bundle_works -DEARLY
expect "a conditional include that is skipped comes again" bundle_works -DLATE
expect "an unused declaration is dropped" lacks unused "$scratch/bundled.txt"

echo "submit: $passed passed, $failed failed"
[ "$failed" -eq 0 ]
