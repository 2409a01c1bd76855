#include "cli/tool.hpp"

int main(int argc, char** argv) {
    using namespace needlework;
    return run({"aho-find", in_aho, Algorithm::aho_corasick, nullptr, "spbu",
                "Finds every occurrence of many patterns by Aho-Corasick.", R"(ushers\nhe\nshe\n)",
                "2 she\n3 he\n"},
               argc, argv);
}
