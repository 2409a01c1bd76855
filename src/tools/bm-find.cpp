#include "cli/tool.hpp"

int main(int argc, char** argv) {
    using namespace needlework;
    return run({"bm-find", in_bm, Algorithm::boyer_moore, boyer_moore_searcher, "leti",
                "Finds every occurrence of a pattern by Boyer-Moore.", R"(ab\nabab\n)", "0,2\n"},
               argc, argv);
}
