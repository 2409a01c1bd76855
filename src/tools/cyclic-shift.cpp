#include "cli/tool.hpp"

int main(int argc, char** argv) {
    needlework::Tool tool;
    tool.name = "cyclic-shift";
    tool.summary = "Finds the cyclic shift that turns one string into another.";
    tool.bit = needlework::in_shift;
    tool.algorithm = needlework::Algorithm::kmp;
    tool.example_input = R"(abcdef\nefabcd\n)";
    tool.example_output = "4\n";
    return run(tool, argc, argv);
}
