#!/bin/sh
# Judges programs that print prompts, labels and traces, right ones and faulty ones.
# Usage: extra_output_test.sh BUILD
# shellcheck disable=SC2016 # the dollars are for awk, and for the judge's shell
. tests/judge/harness.sh

is_right() { says 1 '^Extra output on test' "$@" && logged '^The answer inside the output is right on all 401' && not logged '^Wrong'; }
is_wrong() { says 1 '^Wrong answer on test' "$@" && logged '^Extra output' && [ "$(wc -c < "$failed_in")" -lt 40 ]; }
is_unclear() { says 1 '^Extra output on test' "$@" && logged 'cannot be told' && not logged '^Wrong'; }

# As LETI wants it handed in. After a match it falls back to AFTER.
leti() {
    cat > "$scratch/leti.cpp" << END
#include <iostream>
#include <vector>
using namespace std;
int main() {
    string p, t, answer;
    cout << "Введите образец: ", cin >> p;
    cout << "Введите текст: ", cin >> t;
    vector<size_t> pi(p.size());
    for (size_t i = 1, k = 0; i < p.size(); pi[i++] = k) {
        while (k > 0 && p[i] != p[k]) k = pi[k - 1];
        k += p[i] == p[k];
    }
    cout << "\nПрефикс-функция:\n";
    for (size_t value : pi) cout << value << ' ';
    for (size_t i = 0, k = 0; i < t.size(); ++i) {
        cout << "\nШаг " << i << ": k = " << k;
        while (k > 0 && t[i] != p[k]) k = pi[k - 1];
        if ((k += t[i] == p[k]) < p.size()) continue;
        answer += (answer.empty() ? "" : ",") + to_string(i + 1 - k);
        k = $1;
    }
    cout << "\n" << (answer.empty() ? "-1" : answer) << "\nКонец работы\n";
}
END
}
leti 'pi[k - 1]'
expect "prompts, a trace and a closing message" is_right kmp-find "$scratch/leti.cpp"
for part in '^Before the answer' '^  Введите образец: Введите текст' '^After the answer' '^  Конец работы' std::cerr; do
    expect "it shows $part" logged "$part"
done
leti 0
expect "the same with a fault" is_wrong kmp-find "$scratch/leti.cpp"

# around TASK RIGHT WRONG FORM: the form is a command, with @ for either solver.
around() {
    expect "right: $4" is_right "$1" "${4%%@*}$2${4#*@}"
    expect "wrong: $4" is_wrong "$1" "${4%%@*}$3${4#*@}"
}
for form in "printf 'Pattern: Text: '; @" "printf 'Result: '; @; echo 'Time: 12 ms'" \
    "printf %s \"\$(@)\"; echo 'Press any key'" "echo 0 0 1; @" "echo 'table 1'; echo 0; @; echo Done"; do
    around kmp-find "$faulty none" "$faulty overlaps-lost" "$form"
done
aho="$scratch/aho-find --format leti"
around aho-find.leti "$aho" "$faulty no-output-links" "printf 'Pattern 1: Pattern 2: '; @; echo Bye"
around aho-find.leti "$aho" "$faulty no-output-links" "@ | awk '{ print \"state\", NR; print }'"
around z-find "$scratch/z-find" "$scratch/z-find --no-overlap" "@ | sed 's/^/Found at /'"
around aho-find "$scratch/aho-find" "$scratch/aho-find --no-overlap" "echo 'Built 5 states'; @"
around aho-find.cses-2102 "$scratch/aho-find --format cses-2102" "$scratch/aho-find --format cses-2102 --no-overlap" "printf 'Text: '; @"
expect "a fault in every answer, after a prompt" is_wrong z-find "printf 'Text: '; $scratch/z-find | awk '{ print \$1 + 1 }'"
expect "a message on some tests only" is_right z-find "$scratch/z-find | grep . || echo 'No matches'"
expect "a prompt in CP1251" is_right kmp-find "printf '\\322\\345\\352\\361\\362: '; $faulty none"
expect "is shown in letters" logged '^  Текст:'

expect "an answer in sentences accuses no one" is_unclear z-find \
    "$scratch/z-find | awk '{ print \"match\", NR, \"at\", \$1 + 1, \"of the text, step\", 2 * NR }'"
expect "nor does a menu that never ends" is_unclear kmp-find "$faulty none; yes Again"
expect "a wrong format is no extra output" says 1 '^Wrong answer' kmp-find "$faulty none | tr , ' '"
expect "nor is a number too many" says 1 '^Wrong answer' z-find "$scratch/z-find | awk '1; \$1 == 2'"
expect "so it is not called that" not logged Extra
says 1 '^Extra output' kmp-find "awk 'BEGIN { while (++i <= 99) print \"step\", i }'; $faulty none"
expect "long output is shown by its beginning" logged '^  step 1$'
expect "and by its end" logged '^  step 99$'

JUDGE_TIME_LIMIT=2
expect "a trace on stderr is not called a slow search" says 1 '^Extra output on test 402.*printing a trace' kmp-find \
    "cat > $scratch/in; $faulty none < $scratch/in; [ \$(wc -c < $scratch/in) -lt 999 ] || yes step >&2"
expect "anywhere" not logged 'Time limit'
report
