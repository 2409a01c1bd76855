// Prints how many lanes the tools' vectors have on this machine.
#include <cstdio>

#include "vector/vector.hpp"

int main() {
    const auto lanes = needlework::with_vector([](const auto& zero) { return zero.size; });
    std::printf("%u", static_cast<unsigned>(lanes));
}
