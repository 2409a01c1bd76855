#include "cli/tool.hpp"

int main(int argc, char** argv) {
    needlework::Tool tool;
    tool.name = "aho-find";
    tool.summary = "Finds every occurrence of many patterns by Aho-Corasick.";
    tool.bit = needlework::in_aho;
    tool.algorithm = needlework::Algorithm::aho_corasick;
    tool.example_input = R"(ushers\nhe\nshe\n)";
    tool.example_output = "2 she\n3 he\n";
    return run(tool, argc, argv);
}
