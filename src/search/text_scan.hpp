// The one loop that feeds a text to a scanner: extend the text, scan its window, drop what is done.
#pragma once

#include <functional>
#include <utility>

#include "search/pauses.hpp"
#include "search/query.hpp"

namespace needlework {

template <class Match>
class TextScan {
public:
    /// `on_pause` is called when the input pauses, after every match that is certain.
    TextScan(const NormalizedQuery& query, Scanner<Match>& scanner, const Consumer<Match>& consume,
             const std::function<void()>& on_pause)
        : query_(query),
          scanner_(scanner),
          consume_(consume),
          on_pause_(on_pause),
          pauses_(query.patterns()) {}

    /// Searches the next chunk of the text and returns that chunk, which is empty only at the end.
    string_view next() {
        if (!is_over_) wait_for_text();
        if (is_over_) return {};
        const Text& text = query_.text();
        const string_view window = text.window();
        const size_t done =
            scanner_.scan(window, text.ended(), [this](std::vector<Match>& matches) {
                pauses_.drop_early(matches);
                return matches.empty() || report(matches);
            });
        is_over_ = is_over_ || text.ended();
        if (!is_over_) query_.drop(done);
        return window.substr(std::exchange(seen_, window.size() - done));
    }

    bool has_found() const { return has_found_; }
    /// Whether the consumer has ended it before the text did.
    bool was_stopped() const { return was_stopped_; }

private:
    void wait_for_text() {
        Text& text = query_.text();
        while (!is_over_ && !text.ended() && text.window().size() == seen_) {
            if (text.is_idle()) {
                pauses_.report_early(scanner_, text.window(),
                                     [this](auto& matches) { return report(matches); });
                on_pause_();
            }
            if (!is_over_) text.extend();
        }
    }

    bool report(std::vector<Match>& matches) {
        has_found_ = true;
        is_over_ = was_stopped_ = !consume_(matches);
        return !was_stopped_;
    }

    const NormalizedQuery& query_;
    Scanner<Match>& scanner_;
    const Consumer<Match>& consume_;
    const std::function<void()>& on_pause_;
    Pauses<Match> pauses_;
    size_t seen_ = 0;  // of the window's bytes
    bool is_over_ = false, was_stopped_ = false, has_found_ = false;
};

}  // namespace needlework
