#include "explain/replay.hpp"

#include <algorithm>

#include "algorithms/textbook/boyer_moore_search.hpp"
#include "algorithms/textbook/cyclic_shift.hpp"
#include "algorithms/textbook/joker_search.hpp"
#include "algorithms/textbook/kmp_search.hpp"
#include "algorithms/textbook/z_search.hpp"

namespace needlework {

namespace {

class Replay {
public:
    Replay(const Subject& subject, WatchedText& text, Watcher& watcher)
        : subject_(subject), settings_(subject.search.settings), text_(text), watcher_(watcher) {
        textbook::observer = &watcher;
    }
    ~Replay() { textbook::observer = nullptr; }
    Replay(const Replay&) = delete;
    Replay& operator=(const Replay&) = delete;

    uint64_t run() {
        if (subject_.search.task == Task::jokers) {
            find_with_jokers();
        } else if (subject_.algorithm == Algorithm::aho_corasick) {
            find_set();
        } else {
            find_pattern({subject_.patterns[0].begin(), subject_.patterns[0].end()});
        }
        return matches_;
    }

private:
    /// Leaves a one-pattern search at once.
    struct Enough {};

    /// Counts a match if the answer has it.
    void take(size_t start) {
        if (settings_.stop_after_first && matches_ > 0) return;
        ++matches_;
        watcher_.on_match(start);
    }

    void find_pattern(const WatchedPattern& pattern) {
        const auto found = [&](size_t start) {
            take(start);
            if (settings_.stop_after_first) throw Enough{};
        };
        try {
            if (subject_.search.task == Task::shift) {
                const size_t shift = textbook::cyclic_shift(text_, pattern);
                if (shift != std::string::npos) found(shift);
            } else if (subject_.algorithm == Algorithm::kmp) {
                textbook::kmp_search(pattern, text_, found);
            } else if (subject_.algorithm == Algorithm::z) {
                textbook::z_search(pattern, text_, found);
            } else {
                textbook::boyer_moore_search(pattern, text_, found);
            }
        } catch (const Enough&) {
            return;
        }
    }

    void find_set() {
        const auto& patterns = subject_.patterns;
        size_t longest = 0;
        for (const std::u32string& pattern : patterns) longest = std::max(longest, pattern.size());
        const bool once = subject_.search.task == Task::distinct_patterns;
        std::pair<size_t, size_t> previous;  // the copies of a pattern come one after another
        textbook::set_search(textbook::Automaton<std::u32string>(patterns), text_,
                             [&](size_t end, unsigned index) {
                                 const std::pair match(end - patterns[index].size(), end);
                                 if (std::exchange(previous, match) != match || !once)
                                     take(match.first);
                                 // A longer pattern that starts as early may still be on its way.
                                 if (settings_.stop_after_first)
                                     text_.cut_at(match.first + longest);
                             });
    }

    void find_with_jokers() {
        constexpr char32_t joker = ~char32_t{0};  // no symbol of a text
        const Question& question = subject_.search.question;
        std::u32string pattern(question.whole_length, joker);
        for (size_t i = 0; i < subject_.patterns.size(); ++i) {
            subject_.patterns[i].copy(&pattern[question.piece_offsets[i]], pattern.size());
        }
        textbook::joker_search(pattern, joker, text_, [&](size_t start) {
            take(start);
            if (settings_.stop_after_first) text_.cut_at(start);
        });
    }

    const Subject& subject_;
    const Settings& settings_;
    WatchedText& text_;
    Watcher& watcher_;
    uint64_t matches_ = 0;
};

}  // namespace

uint64_t replay(const Subject& subject, WatchedText& text, Watcher& watcher) {
    return Replay(subject, text, watcher).run();
}

}  // namespace needlework
