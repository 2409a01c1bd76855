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

# converts FOLDER TEXT: LaTeX makes a PDF of the report, Pandoc a Word file, and both have the text.
converts() (
    mkdir "$scratch/alone" && cp "$1/report.tex" "$scratch/alone" && cd "$scratch/alone" || exit
    trap 'rm -rf "$scratch/alone"' EXIT
    pdflatex -interaction=nonstopmode -halt-on-error report.tex > log 2>&1 || { tail -n 20 log && exit 1; }
    ! grep 'Missing character' report.log && pdftotext -layout report.pdf "$scratch/pdf.txt" &&
        (cd "$1" && pandoc --quiet report.html -o "$scratch/report.docx") &&
        pandoc "$scratch/report.docx" --columns=400 -t plain -o "$scratch/word.txt" &&
        grep -q -F -e "$2" "$scratch/pdf.txt" && grep -q -F -e "$2" "$scratch/word.txt"
)
russian=$scratch/report/ru
expect "the English report converts" converts "$scratch/report" 'Growth'
expect "a test's lines stay apart in Word" not has abccabcc "$scratch/word.txt"
expect "and are there" has ' ccabcc ' "$scratch/word.txt"
expect "the PDF has the plot" has 'Length of the text' "$scratch/pdf.txt"
expect "the Russian report converts" converts "$russian" 'Тест производительности'
for term in Тестирование 'Входные данные' 'Выходные данные' 'Решение принято' '| [0-9]*,[0-9] |'; do
    expect "it has $term" has "$term" "$russian/report.md"
done
expect "and no decimal point in a table" not has '^|.*[0-9]\.[0-9]' "$russian/report.md"
expect "its plot is in Russian" has 'Длина текста' "$russian/times.svg"
expect "a program goes by its name" has '| faulty large-stack, ms |'
expect "and no path is in the report" not grep -rq "$scratch" "$scratch/report"

hostile="printf '<b>|\`x\` *y* [a](b) \\\\ &amp;\\033\\377\\n' #<i>&\"]]>"
expect "a wrong program fails, but has its report" says 1 '^Wrong answer' kmp-find.rosalind-subs "$hostile"
expect "with the verdict" has '^- Wrong answer'
expect "and no time" not has '^[a-z-]*,program,.*,ok,' "$figures"
expect "its output is text" has '<code>&#60;b&#62;&#124;&#96;x&#96; &#42;y&#42; &#91;a&#93;(b) &#92; &#38;amp&#59;&#92;x1B&#92;xFF</code>'
expect "as is its name" not has '<[bi]>'
expect "in the plot too" xmllint --noout "$plot"

expect "in Word and in LaTeX too" converts "$scratch/report" '<b>|'

signs='%$#&_^~{}\\input{x}--'
printf '#!/bin/sh\nprintf "%%s\\n" '"'%s'"' "λ é Текст:"\nexec %s\n' "$signs" "$scratch/kmp-find --format rosalind-subs" > "$scratch/my_%&.sh"
chmod +x "$scratch/my_%&.sh"
without_ours() { (export JUDGE_WITH_SUBMISSION=no && says "$@"); }
expect "a program with extra output" without_ours 1 '^Extra output' kmp-find.rosalind-subs "$scratch/my_%&.sh"
expect "has its tests" lines 7 '| Right, with extra output |$'
expect "and a sentence" has 'so it is not timed'
expect "for its times" not has ,program, "$figures"
expect "our submission can be left out" not grep -rq -e submission -e needlework "$scratch/report"
expect "a limit may be too small for growth" has 'limit is too small to show growth'
expect "the time axis then ends early" not has '>1000<' "$plot"
for folder in "$scratch/report" "$russian"; do
    expect "LaTeX's signs stay text" converts "$folder" '%$#&_^~{}'
    expect "also in the program's name" has 'my_%&.sh' "$scratch/word.txt"
done

# To a stopwatch, a program that sleeps is one that waits for a busy processor.
expect "timings that are not the program's own work" says 0 'Warning: some timings are too noisy' kmp-find.acmp-202 \
    "cat > $scratch/in; [ \$(wc -c < $scratch/in) -lt 999 ] || sleep 0.2; $scratch/kmp-find --format acmp-202 $scratch/in"
expect "get no power" has '^| Growth of time |  | too noisy |'

echo 'int main(' > "$scratch/broken.cpp"
expect "a compile error" says 1 '^Compile error' kmp-find "$scratch/broken.cpp"
expect "leaves no old report" [ -z "$(find "$scratch/report" -type f)" ]

for task in cyclic-shift.timus-1423 z-find.itmo-z aho-find.leti aho-find.leti-joker-except aho-find.mai-numbers-joker; do
    expect "$task: without PROGRAM it is our submission" says 0 ^Wrote $task ''
    expect "$task: at least eight tests" [ "$(grep -c '| Right |$' "$page")" -ge 8 ]
    expect "$task: it is measured at each size" lines 12 ',submission,.*,ok,' "$figures"
    expect "$task: the naive search is right" not grep -q -e 'wrong answer' -e crashed "$figures"
done
report
