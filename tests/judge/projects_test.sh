#!/bin/sh
# Judges solutions as students keep them: in other languages, in folders, and with named files. Each
# is tried as it is, and with a fault planted where it has STEP.
# Usage: projects_test.sh BUILD
. tests/judge/harness.sh
lab="$scratch/my lab"
task=kmp-find.rosalind-subs

# put FILE: the input goes there, in a fresh lab after `fresh`.
put() { mkdir -p "$(dirname "$lab/$1")" && cat > "$lab/$1"; }
fresh() { rm -rf "$lab"; }
listing() { find "$lab" -type f -exec cksum {} + | sort; }

# both NAME FILE PROGRAM: a step of 1 is right, and one of 2 loses overlapping matches.
both() {
    cp "$lab/$2" "$scratch/template"
    sed s/STEP/2/g "$scratch/template" > "$lab/$2"
    expect "$1: a fault is found" says 1 '^Wrong answer' $task "$3"
    expect "$1: its input is small" [ "$(wc -c < "$failed_in")" -lt 10 ]
    sed s/STEP/1/g "$scratch/template" > "$lab/$2"
    before=$(listing)
    expect "$1: it is accepted" says 0 ^Accepted $task "$3"
    expect "$1: its folder is as it was" [ "$(listing)" = "$before" ]
}

put my.c << 'END'
#include <stdio.h>
#include <string.h>
int main(void) {
    static char text[2000], new[2000];
    scanf("%s %s", text, new);
    for (char* at = strstr(text, new); at; at = strlen(at) < STEP ? 0 : strstr(at + STEP, new))
        printf("%d ", (int)(at - text) + 1);
}
END
both C my.c "$lab/my.c"

fresh
printf 'module lab\n\ngo 1.16\n' | put go.mod
put main.go << 'END'
package main

import ("fmt"; "lab/search")

func main() {
	var text, pattern string
	fmt.Scan(&text, &pattern)
	show(search.Starts(text, pattern))
}
END
printf 'package main\nimport "fmt"\nfunc show(all []int) { for _, at := range all { fmt.Println(at + 1) } }\n' | put show.go
echo 'this does not compile' | put main_test.go
put search/search.go << 'END'
package search

func Starts(text, pattern string) (all []int) {
	for at := 0; at+len(pattern) <= len(text); at++ {
		if text[at:at+len(pattern)] == pattern { all = append(all, at); at += STEP - 1 }
	}
	return
}
END
both Go search/search.go "$lab"

fresh
put src/main.rs << 'END'
mod search;
use std::io::Read;
fn main() {
    let mut input = String::new();
    std::io::stdin().read_to_string(&mut input).unwrap();
    let words: Vec<&str> = input.split_whitespace().collect();
    search::print_starts(words[0], words[1]);
}
END
put src/search.rs << 'END'
pub fn print_starts<'a>(text: &'a str, pattern: &'a str) {
    let mut at = 0;
    while at < text.len() {
        if text[at..].starts_with(pattern) { println!("{}", at + 1); at += STEP } else { at += 1 }
    }
}
END
both Rust src/search.rs "$lab"

fresh
{ printf '// \317\356\350\361\352, in CP1251\n' && cat; } << 'END' | put src/lab/Task.java
package lab;
class Search {
    static void print(String text, String pattern) {
        for (int at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + STEP))
            System.out.println(at + 1);
    }
}
class Solution {
    public static void main(String[] args) {
        java.util.Scanner in = new java.util.Scanner(System.in);
        Search.print(in.next(), in.next());
    }
}
END
LC_ALL=C both Java src/lab/Task.java "$lab/src/lab/Task.java"

fresh
printf 'from search import print_starts\nprint_starts(input().strip(), input().strip())\n' | put lab.py
put search.py << 'END'
def print_starts(text, pattern):
    at = text.find(pattern)
    while at >= 0:
        print(at + 1)
        at = text.find(pattern, at + STEP)
if __name__ == "__main__":
    print_starts("AA", "A")
END
both "Python in two files" search.py "$lab"

without_go() { (mkdir "$scratch/empty" && PATH=$scratch/empty JUDGE_TASK=$task JUDGE_PROGRAM=$lab/my.go "$build/judge/judge" "$scratch" > "$scratch/log" 2>&1); }
echo 'package main' | put my.go
without_go
expect "a missing compiler is named" logged "cannot run the compiler 'go'"
fresh
echo 'class Program {}' | put Program.cs
for program in "$lab/Program.cs" "$lab"; do
    expect "another language: $program" says 2 'build it yourself, and pass the command' $task "$program"
done

fresh
printf '#pragma once\n#include <string>\nvoid print_starts(std::string, std::string);\n' | put include/lab/search.hpp
printf 'extern "C" int one_based(int);\n' | put src/string.h
echo 'int one_based(int new) { return new + 1; }' | put src/number.c
echo 'void read(std::string& word) { std::cin >> word; }' | put src/read.cpp
put src/main.cpp << 'END'
#include <iostream>
#include <lab/search.hpp>
#include "read.cpp"
int main() {
    std::string text, pattern;
    read(text), read(pattern);
    print_starts(text, pattern);
}
END
put src/search.cpp << 'END'
#include <cstring>
#include <iostream>
#include "search.hpp"
#include "string.h"
// int main() is in main.cpp
void print_starts(std::string text, std::string pattern) {
    for (auto at = text.find(pattern); at != text.npos; at = text.find(pattern, at + STEP))
        std::cout << one_based(at) << ' ';
}
END
for other in tests/all.cpp src/search_test.cpp cmake-build-debug/CMakeFiles/id.cpp build/old.cpp; do
    echo 'int main() { this does not compile }' | put $other
done
echo 'print(input())' | put generator.py
both "a folder" src/search.cpp "$lab"
expect "several sources" says 0 ^Accepted $task "'$lab'/src/main.cpp '$lab'/src/search.cpp '$lab'/src/*.c '$lab/include'"
expect "a lone source of several" says 1 '^Compile error' $task "$lab/src/main.cpp"
expect "gets the advice to pass its folder" logged "pass its folder: PROGRAM='$lab'$"

printf 'void print_starts();\nint main() { print_starts(); }\n' | put second/main.cpp
echo 'int one_based; void print_starts() {}' | put second/search.cpp
expect "several mains" says 2 'several sources with a main' $task "$lab"
expect "are listed" [ "$(grep -c '^  .*main.cpp$' "$scratch/log")" -eq 2 ]
suggested=$(sed -n 's/^  PROGRAM="\(.*\)"$/\1/p' "$scratch/log")
expect "the suggested choice builds" says 1 '^Wrong answer' $task "$suggested"
expect "and so does the other" says 0 ^Accepted $task "'$lab' '$lab/src/main.cpp'"
sed 's/std::cout <</text.at(at + 1), &/' "$lab/src/search.cpp" > "$scratch/crashing" && mv "$scratch/crashing" "$lab/src/search.cpp"
expect "a crash is traced to its file" says 1 'stops at search.cpp:8' $task "'$lab' '$lab/src/main.cpp'"

fresh
printf 'template <class T> concept Any = true;\nconsteval int one() { return 1; }\nint main() { return misspelt; }\n' | put my.cpp
expect "no standard compiles it" says 1 misspelt $task "$lab/my.cpp"
expect "the errors are of the one that got furthest" not logged concept

# named OPENING: a solution that begins so.
named() {
    fresh
    put my.cpp << END
#include <cstdio>
#include <fstream>
#include <iostream>
#define TASK "search2"
int main() {
    $1
    std::string text, pattern;
    in >> text >> pattern;
    for (auto at = text.find(pattern); at != text.npos; at = text.find(pattern, at + STEP))
        out << at + 1 << ' ';
}
END
}
named 'std::ifstream in("input.txt"); std::ofstream out("output.txt", std::ios::app); std::cout << "Done";'
both "input.txt" my.cpp "$lab/my.cpp"
expect "the files are named" logged '^Files: .*input.txt.*output.txt'
named 'freopen(TASK ".in", "r", stdin); freopen(TASK ".out", "w", stdout); auto& in = std::cin; auto& out = std::cout;'
both "a name that is put together" my.cpp "$lab/my.cpp"
expect "those too" logged '^Files: .*from search2.in, .*search2.out'
expect "and not left here" [ ! -e search2.out ]

mkdir "$scratch/here"
cp "$scratch/judge/program" "$scratch/binary"
echo mine > "$scratch/here/search2.out"
by_settings() { (cd "$scratch/here" && export JUDGE_INPUT_FILE=search2.in JUDGE_OUTPUT_FILE=search2.out && says "$@"); }
expect "settings name the files of a command with a relative path" by_settings 0 ^Accepted $task 'exec ../binary'
expect "a file of that name here is left alone" [ "$(cat "$scratch/here/"*)" = mine ]

named 'std::ifstream in("../test.txt"); auto& out = std::cout; std::ofstream("output.txt") << "a log";'
both "an input file and standard output" my.cpp "$lab/my.cpp"
expect "a log is not the answer" logged '^Files: .*test.txt.*from stdout'
report
