#include <functional>

#include "peer.hpp"

int main(int argc, char** argv) {
    return peer::search(
        argc, argv, [](std::string_view pattern, std::string_view text, auto found) {
            const std::boyer_moore_searcher searcher(pattern.begin(), pattern.end());
            for (const auto* at = text.begin(); (at = searcher(at, text.end()).first) != text.end();
                 ++at) {
                found(static_cast<std::size_t>(at - text.begin()));
            }
        });
}
