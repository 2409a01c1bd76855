#include "cli/tool.hpp"

int main(int argc, char** argv) {
    using namespace needlework;
    return run({"cyclic-shift", in_shift, Algorithm::kmp, nullptr, "leti",
                "Finds the cyclic shift that turns one string into another.", R"(abcdef\nefabcd\n)",
                "4\n"},
               argc, argv);
}
