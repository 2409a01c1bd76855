#include "cli/tool.hpp"

int main(int argc, char** argv) {
    using namespace needlework;
    return run(
        {"z-find", in_z, Algorithm::z, z_searcher, "mai",
         "Finds every occurrence of a pattern by Z-blocks.", R"(abobaboba\nbob\n)", "1\n5\n"},
        argc, argv);
}
