#include "cli/tool.hpp"

int main(int argc, char** argv) {
    needlework::Tool tool;
    tool.name = "bm-find";
    tool.summary = "Finds every occurrence of a pattern by Boyer-Moore.";
    tool.bit = needlework::in_bm;
    tool.algorithm = needlework::Algorithm::boyer_moore;
    tool.example_input = R"(ab\nabab\n)";
    tool.example_output = "0,2\n";
    return run(tool, argc, argv);
}
