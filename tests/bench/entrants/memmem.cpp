#include <cstring>

#include "peer.hpp"

int main(int argc, char** argv) {
    return peer::search(
        argc, argv, [](std::string_view pattern, std::string_view text, auto found) {
            for (std::size_t from = 0;; found(from++)) {
                const void* at =
                    memmem(text.data() + from, text.size() - from, pattern.data(), pattern.size());
                if (at == nullptr) return;
                from = static_cast<std::size_t>(static_cast<const char*>(at) - text.data());
            }
        });
}
