#include "cli/tool.hpp"

int main(int argc, char** argv) {
    needlework::Tool tool;
    tool.name = "kmp-find";
    tool.summary = "Finds every occurrence of a pattern by Knuth-Morris-Pratt.";
    tool.bit = needlework::in_kmp;
    tool.algorithm = needlework::Algorithm::kmp;
    tool.example_input = R"(ab\nabab\n)";
    tool.example_output = "0,2\n";
    return run(tool, argc, argv);
}
