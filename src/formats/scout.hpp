// A long text that comes before its pattern is passed over, and read again once the pattern is
// known. But a file's last line is nearly always that pattern, so the scout searches for it during
// the first reading. If it guessed right, there is no second.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "io/stream.hpp"

namespace needlework {

class Scout {
public:
    Scout(Source& file, MakeSearcher make_searcher) : file_(file), make_searcher_(make_searcher) {}

    /// As Scanner::scan, on the text as `source` delivers it.
    size_t scan(string_view window, bool last, const Source& source);

    /// The positions of all the matches, if this is the pattern that was guessed; else null.
    const std::vector<Position>* starts_of(string_view pattern) const {
        return searcher_ && pattern == guess_ ? &starts_ : nullptr;
    }

private:
    /// 8 MiB. With more, printing them outweighs the second reading.
    static constexpr size_t most_starts = size_t{1} << 20;

    void guess();

    Source& file_;
    MakeSearcher make_searcher_;
    bool has_guessed_ = false;
    std::string guess_;
    std::unique_ptr<Searcher> searcher_;  // null if it has given up
    std::vector<Position> starts_;
    Position position_ = 0;  // of the window
};

}  // namespace needlework
