#include "formats/scout.hpp"

#include <utility>

namespace needlework {

void Scout::guess() {
    std::string tail = file_.tail();
    tail.erase(tail.find_last_not_of(" \t\r\n\x1A") + 1);
    const size_t line_end = tail.find_last_of("\r\n");
    if (line_end == std::string::npos) return;
    guess_ = tail.substr(line_end + 1);
    searcher_ = make_searcher_(guess_);
}

size_t Scout::scan(string_view window, bool last, const Source& source) {
    if (!std::exchange(has_guessed_, true)) guess();
    if (!searcher_) return window.size();
    size_t counted = 0;
    const auto position = [&](size_t offset) {
        const size_t from = std::exchange(counted, offset);
        return position_ += source.characters(window.substr(from, offset - from));
    };
    const size_t done = searcher_->scan(window, last, [&](std::vector<Position>& starts) {
        const bool multibyte = source.multibyte();
        for (Position& start : starts)
            start = multibyte ? position(static_cast<size_t>(start)) : position_ + start;
        if (starts_.size() > 4096) starts_.reserve(most_starts + 4096);  // so they move only once
        starts_.insert(starts_.end(), starts.begin(), starts.end());
        return starts_.size() <= most_starts;
    });
    if (starts_.size() > most_starts) {
        searcher_.reset();
        starts_ = {};
        return window.size();
    }
    position(done);
    return done;
}

}  // namespace needlework
