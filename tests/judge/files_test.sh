#!/bin/sh
# Judges solutions that read and write files, and checks that they harm none of the user's.
# Usage: files_test.sh BUILD
. tests/judge/lab.sh

# named OPENING: a solution that begins so.
named() { fresh && { echo '#define TASK "search2"' && cpp_solution "$1"; } | put my.cpp; }
named 'std::ifstream in("input.txt"); std::ofstream out("output.txt", std::ios::app); std::cout << "Done";'
both "input.txt" my.cpp "$lab/my.cpp"
expect "the files are named" logged '^Files: .*input.txt.*output.txt'
named 'freopen(TASK ".in", "r", stdin); freopen(TASK ".out", "w", stdout);'
both "a name that is put together" my.cpp "$lab/my.cpp"
expect "those too" logged '^Files: .*in search2.in, .*search2.out'
expect "and not left here" [ ! -e search2.out ]

mkdir "$scratch/here"
$JUDGE_CXX -o "$scratch/binary" "$lab/my.cpp"
echo mine > "$scratch/here/search2.out"
by_settings() { (cd "$scratch/here" && export JUDGE_INPUT_FILE=search2.in JUDGE_OUTPUT_FILE=search2.out && says "$@"); }
expect "settings name the files of a command with a relative path" by_settings 0 ^Accepted $task 'exec ../binary'
expect "a file of that name here is left alone" [ "$(cat "$scratch/here/"*)" = mine ]

named 'std::ifstream in("../test.txt"); std::ofstream("output.txt") << "a log";'
both "an input file and standard output" my.cpp "$lab/my.cpp"
expect "a log is not the answer" logged '^Files: .*test.txt.*from stdout'

named 'std::ifstream in("input.txt"); std::ofstream out("debug.txt"); std::cout << in.peek();'
sed s/STEP/1/ "$lab/my.cpp" | put right.cpp
expect "an answer in an unlikely file" says 1 '^Written to debug.txt' $task "$lab/right.cpp"
named 'std::ifstream in("input.txt"); std::ofstream("output.txt") << std::ifstream("input.txt").rdbuf()->in_avail();'
sed s/STEP/1/ "$lab/my.cpp" | put right.cpp
expect "a file that is only like the answer" says 1 '^  1 4 $' $task "$lab/right.cpp"
expect "is set right by the setting" with OUTPUT_FILE /dev/stdout says 0 ^Accepted $task "$lab/right.cpp"

# From here on the judge runs inside the lab, so that relative paths lead to the lab's files.
in_lab() { mkdir -p "$lab/checkout/data" && cd "$lab/checkout" || exit; }
named 'for (auto name : {"../results.csv", "graph.dot", "data/new.csv", "../../../../../../../../../'"$lab"'/deep"}) std::ofstream(name) << "lost";'
in_lab
for name in results.csv checkout/graph.dot deep; do echo mine | put $name; done
both "files written by relative paths" my.cpp "$lab/my.cpp"
expect "are as they were" [ "$(cat ../results.csv graph.dot ../deep | uniq)" = mine ]
expect "and none is new" [ -z "$(ls data)" ]

named 'std::ofstream out("output.dat", std::ios::app);'
in_lab
echo '7 8 9' > output.dat
both "an old output.dat" my.cpp "$lab/my.cpp"
expect "is left alone" [ "$(cat output.dat)" = '7 8 9' ]

named 'std::ifstream in("data/text.txt");'
in_lab
printf 'AC\nA\n' > data/text.txt
both "the student's own last input" my.cpp "$lab/my.cpp"

for place in checkout/base.txt base.txt; do
    fresh
    in_lab
    echo 1 | put $place
    { python_solution | sed 's/at + 1/at + int(open("base.txt").read())/' && echo 'solve()'; } | put my.py
    both "a script that reads $place" my.py "$lab/my.py"
done
{ python_solution && cat; } << 'END' | put my.py
import os
with open(os.path.join(os.path.dirname(__file__), "base.txt"), "r+") as beside:
    assert beside.read() == "1\n"
    beside.write("spoilt")
solve()
END
both "a script that writes beside itself" my.py "$lab/my.py"
expect "spoils nothing" [ "$(cat "$lab/base.txt")" = 1 ]
{ echo '#!/usr/bin/env python3' && cat "$lab/my.py"; } | put direct.py
chmod +x "$lab/direct.py"
expect "nor does one that runs by itself" says 0 ^Accepted $task ../direct.py
expect "as its file shows" [ "$(cat "$lab/base.txt")" = 1 ]
expect "the work folder has no link" with OUTPUT_FILE links.txt says 1 '^Written to links.txt: nothing' $task 'find ../.. -type l > links.txt'

# Each is built while the other runs.
named ''
cd "$scratch" || exit
for step in 1 2; do sed s/STEP/$step/ "$lab/my.cpp" | put step$step.cpp; done
mkdir temporary
aloud() { TMPDIR=$scratch/temporary JUDGE_TASK=$task JUDGE_PROGRAM=$lab/step$1.cpp "$build/judge/judge" "$scratch" | sed -n '1s/[:0-9].*//p'; }
aloud 1 > right &
aloud 2 > wrong && aloud 2 >> wrong
wait
expect "two runs at once" [ "$(cat right wrong | tr -d '\n')" = 'AcceptedWrong answer on test Wrong answer on test ' ]
expect "leave no folder behind" [ -z "$(ls temporary)" ]
report
