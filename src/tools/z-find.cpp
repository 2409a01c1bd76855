#include "cli/tool.hpp"

int main(int argc, char** argv) {
    needlework::Tool tool;
    tool.name = "z-find";
    tool.summary = "Finds every occurrence of a pattern by Z-blocks.";
    tool.bit = needlework::in_z;
    tool.algorithm = needlework::Algorithm::z;
    tool.example_input = R"(abobaboba\nbob\n)";
    tool.example_output = "1\n5\n";
    return run(tool, argc, argv);
}
