// floor SIZE: reads standard input and writes SIZE bytes, which is the least that any solver does.
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdlib>

int main(int argc, char** argv) {
    if (argc != 2) return 2;
    alignas(64) static std::array<char, 1 << 16> block;
    while (read(0, block.data(), block.size()) > 0) continue;
    for (std::size_t left = std::strtoull(argv[1], nullptr, 10); left > 0;) {
        const ssize_t written = write(1, block.data(), std::min(left, block.size()));
        if (written <= 0) return 2;
        left -= static_cast<std::size_t>(written);
    }
}
