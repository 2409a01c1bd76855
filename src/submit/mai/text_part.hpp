#pragma once

#include <algorithm>

#include "submit/mai/reader.hpp"

// The text has no limit, so it is searched a part at a time.
struct TextPart {
    Tokens tokens;
    std::vector<Place> places;  // one for each token
    Place last = {1, 0};        // of the last token that was read

    // Keeps the last `overlap` tokens, where a match may have begun, and reads on. Many more are
    // read than kept, so the time is linear though some are searched twice.
    void read_on(std::size_t overlap) {
        const auto kept = static_cast<int>(std::min(overlap, tokens.size()));
        tokens.erase(tokens.begin(), tokens.end() - kept);
        places.erase(places.begin(), places.end() - kept);
        for (std::size_t i = 0; i < 4 * overlap + 4096 && find_token(last); ++i) {
            tokens.push_back(read_token());
            places.push_back(last);
        }
    }
};
