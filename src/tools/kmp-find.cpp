#include "cli/tool.hpp"

int main(int argc, char** argv) {
    using namespace needlework;
    return run(
        {"kmp-find", in_kmp, Algorithm::kmp, kmp_searcher, "leti",
         "Finds every occurrence of a pattern by Knuth-Morris-Pratt.", R"(ab\nabab\n)", "0,2\n"},
        argc, argv);
}
