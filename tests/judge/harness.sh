# shellcheck shell=sh disable=SC2034
# Sourced by the tests of the judge, whose argument is BUILD. The scratch folder stands in for it.
. tests/support/tally.sh
build=$(cd "$1" && pwd)
# The commands below name programs by these links, whose paths need no quotes.
for tool in kmp-find z-find bm-find cyclic-shift aho-find judge/faulty; do ln -s "$build/$tool" "$scratch"; done
ln -s "$build/submit" "$scratch"
faulty=$scratch/faulty
failed_in=$scratch/judge/failed.in
export JUDGE_TIME_LIMIT=60 # so that a busy machine changes no verdict
export JUDGE_THINNING=7 # only the scripts that are about the tests themselves need them all
export JUDGE_CXX="${JUDGE_CXX:-c++}"

# says STATUS TEXT TASK PROGRAM: the judge exits so, and prints the text.
says() {
    JUDGE_TASK=$3 JUDGE_PROGRAM=$4 "$build/judge/${mode:-judge}" "$scratch" > "$scratch/log" 2>&1
    [ $? -eq "$1" ] && grep -q -e "$2" "$scratch/log" && return
    cat "$scratch/log"
    false
}

logged() { grep -q -e "$1" "$scratch/log"; }
not() { ! "$@"; }
clean() { says 0 ^Accepted "$@" && not logged Warning; }

# with SETTING VALUE COMMAND...
with() { (export "JUDGE_$1=$2" && shift 2 && "$@"); }
