#!/bin/sh
# Runs the Windows tools and submissions in a folder under Wine.
# Usage: windows.sh FOLDER VECTOR_CASES UNIT_TESTS SUBMISSION...

# Without its preloader, Wine cannot start if a randomly placed heap lies where Windows keeps its
# shared data. So addresses are fixed, where the system allows that.
if [ -z "${FIXED_ADDRESSES:-}" ] && setarch -R true 2> /dev/null; then
    FIXED_ADDRESSES=1 exec setarch -R sh "$0" "$@"
fi
. tests/support/tally.sh
folder=$(cd "$1" && pwd)
vector_cases=$2
unit_tests=$3
shift 3
export folder WINEPREFIX="$folder/wine" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml=' LC_ALL=C.UTF-8
mkdir -p "$WINEPREFIX"
wineserver -p 60
trap 'wineserver -k; rm -rf "$scratch"' EXIT
wine cmd /c exit > /dev/null 2>&1

# A failure shows Wine's own errors too.
golden() { WINEDEBUG=-all,err+all RUNNER=wine sh tests/shell/golden.sh "$@" > "$scratch/log" || { cat "$scratch/log"; false; }; }
expect "the golden files on the tools" golden tools "$folder" .exe
submissions() { CRLF=1 golden submissions "$@"; }
expect "the golden files on submissions" submissions "$@"

# The unit tests run the tools by name, so each gets a script that starts it under Wine.
mkdir "$scratch/tools"
for tool in kmp-find z-find bm-find cyclic-shift aho-find; do
    # shellcheck disable=SC2016
    printf '#!/bin/sh\nexec wine "$folder/%s.exe" "$@"\n' $tool > "$scratch/tools/$tool"
    chmod +x "$scratch/tools/$tool"
done
unit_group() {
    NEEDLEWORK_BUILD=$scratch/tools "$unit_tests" "-sf=*/$1_test.cpp" > "$scratch/log" || { cat "$scratch/log"; false; }
}
for group in encodings spelling input notes; do expect "the unit tests of $group" unit_group $group; done

wide_vectors() { RUNNER=wine sh tests/vector/check.sh "$folder" "$vector_cases" 32 .exe; }
expect "the vector kernels, with AVX2" wide_vectors
# Whether one of these meets a misaligned stack is a matter of chance.
has_no_aligned_move() { ! x86_64-w64-mingw32-objdump -d "$1" | grep -E 'vmov(dqa|aps|apd).*(\(.*ymm|ymm.*\()'; }
expect "no move of a wide vector needs alignment" has_no_aligned_move "$folder/aho-find.exe"

needs_only_system_dlls() {
    ! x86_64-w64-mingw32-objdump -p "$1" | grep 'DLL Name' | grep -Eiv 'kernel32|msvcrt|shell32'
}
for program in "$folder"/*.exe; do expect "$program is self-contained" needs_only_system_dlls "$program"; done

# prints EXPECTED COMMAND: from a shell in the scratch folder, where kmp is kmp-find.exe.
prints() {
    found=$(cd "$scratch" && sh -c "kmp() { wine \"\$folder/kmp-find.exe\" \"\$@\"; }; $2" 2>&1)
    [ "$found" = "$1" ] || { echo "$found"; false; }
}
expect "binary input" prints 3 "printf '\\r\\n\\032b' | kmp --bytes -e b"
expect "names and arguments beyond ASCII" prints 7 'echo привет мир > 文ж; kmp -e мир 文ж -o ответ; cat ответ'
expect "-o may be the input" prints 300000 \
    "yes a | head -n 300000 > f; kmp -e a f -o f; tr , '\\n' < f | wc -l"
expect "-o leaves a shorter answer alone" prints -1 'kmp -e z f -o f; cat f'
expect "the input is not appended to" prints 1 \
    "cp \"\$folder/kmp-find.exe\" .; wine cmd /c 'kmp-find.exe -e 1 f >> f' 2>&1 | grep -c 'also the output'"
expect "a long text before its pattern" prints 300000 \
    "{ yes a | head -n 300000 | tr -d '\\n'; printf 'b\\r\\nb\\r\\n'; } > f; kmp --format mai f"
expect "a closed pipe ends quietly" prints 0, "yes a 2> /dev/null | head -n 900000 | kmp -e a | head -c 2"

# Under script, Wine gives the program a console.
at_console() {
    { sleep 2; printf 'мир\r'; sleep 1; printf 'привет мир\r'; sleep 1; } |
        timeout 60 script -qec "wine \"\$folder/kmp-find.exe\" --trace" /dev/null > "$scratch/screen"
    grep -q "'м' = pattern" "$scratch/screen" && grep -q 'match at 7' "$scratch/screen"
}
expect "Russian is typed and shown at a console" at_console
report
