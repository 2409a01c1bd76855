#!/bin/sh
# Checks what make report writes. It asserts no time, except that minutes are over the cut-off.
# Usage: test.sh BUILD
. tests/judge/harness.sh
mode=report
page=$scratch/report/report.md
plot=$scratch/report/times.svg
figures=$scratch/report/times.csv

has() { grep -q -e "$1" "${2:-$page}"; }
lines() { [ "$(grep -c -e "$2" "${3:-$page}")" -eq "$1" ]; }

expect "a program is judged and measured" says 0 ^Accepted kmp-find "$faulty large-stack"
expect "with progress" logged '^Timing worst-case text, size 6 of 6'
expect "eight tests" lines 8 '| Right |$'
# shellcheck disable=SC2016 # Markdown's backquotes
expect "with their outputs" has 'Overlapping matches | `aba`<br>`abababa` | `0,2,4` | `0,2,4` |'
expect "six sizes, three entrants and two texts" lines 36 '^[a-z-]*,[a-z]*,[0-9]' "$figures"
expect "the page repeats the CSV" lines 36 '^[a-z-]*,[a-z]*,[0-9]'
expect "up to the limit" has '^| 5,000,000 | 15,000 |'
expect "the naive search is cut off once" lines 1 '^worst-case,naive,.*,cut off,' "$figures"
expect "the log says so" logged 'naive search: cut off'
expect "and so does the plot" has 'cut off at 2 s' "$plot"
expect "growth" lines 2 '^| Growth of time'
memory() { awk -F, -v entrant="$1" '$1 == "worst-case" && $2 == entrant { print int($8); exit }' "$figures"; }
expect "memory is the program's own" [ "$(memory program)" -ge 16 ]
expect "and not the judge's" [ "$(memory submission)" -lt 10 ]
expect "the machine" has '^- Machine: .*cores'
expect "the compiler" has '^- Compiler.*-O2.*which is .*[0-9]'
expect "the plot is XML" xmllint --noout "$plot"
expect "with its axes" lines 4 '(log scale)' "$plot"

hostile="printf '<b>|\`x\` *y* [a](b) \\\\ &amp;\\033\\377\\n' #<i>&\"]]>"
expect "a wrong program fails, but has its report" says 1 '^Wrong answer' kmp-find.rosalind-subs "$hostile"
expect "with the verdict" has '^- Wrong answer'
expect "and no time" not has '^[a-z-]*,program,.*,ok,' "$figures"
expect "its output is text" has '<code>&#60;b&#62;&#124;&#96;x&#96; &#42;y&#42; &#91;a&#93;(b) &#92; &#38;amp&#59;&#92;x1B&#92;xFF</code>'
expect "as is its name" not has '<[bi]>'
expect "in the plot too" xmllint --noout "$plot"

echo 'int main(' > "$scratch/broken.cpp"
expect "a compile error" says 1 '^Compile error' kmp-find "$scratch/broken.cpp"
expect "leaves no old report" [ ! -e "$page" ]

for task in cyclic-shift.timus-1423 z-find.itmo-z aho-find.leti aho-find.leti-joker-except aho-find.mai-numbers-joker; do
    expect "$task: without PROGRAM it is our submission" says 0 ^Wrote $task ''
    expect "$task: at least eight tests" [ "$(grep -c '| Right |$' "$page")" -ge 8 ]
    expect "$task: it is measured at each size" lines 12 ',submission,.*,ok,' "$figures"
    expect "$task: the naive search is right" not grep -q -e 'wrong answer' -e crashed "$figures"
done
report
