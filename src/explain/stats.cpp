#include "explain/stats.hpp"

#include "explain/display.hpp"

namespace needlework {

void Stats::count(Subject& subject, const std::function<void()>& answer) {
    const Task task = subject.search.settings.task;
    if (task == Task::automaton_only) {
        count_on(subject, WatchedText(U""));
        return answer();
    }
    if (task == Task::shift || task == Task::table_only || task == Task::jokers) {
        count_on(subject, WatchedText(subject.whole_text()));  // these need the text's length
        return answer();
    }
    subject.search.watch = [&](const NextStretch& next) {
        string_view stretch;
        const auto supply = [&] {
            const Clock::time_point paused = Clock::now();
            std::u32string symbols;
            while (symbols.empty() && (!stretch.empty() || !(stretch = next()).empty())) {
                symbols = subject.take_symbols(stretch);
            }
            time_ -= Clock::now() - paused;
            return symbols;
        };
        count_on(subject, {supply, task == Task::one_pattern ? subject.patterns[0].size() : 0});
    };
    answer();
}

void Stats::count_on(const Subject& subject, WatchedText text) {
    ++states_;  // the root
    const Clock::time_point started = Clock::now();
    matches_ += replay(subject, text, *this);
    time_ += Clock::now() - started;
}

std::string Stats::report(Algorithm algorithm) const {
    const std::string steps =
        algorithm == Algorithm::aho_corasick
            ? joined("states: ", states_, "\ntransitions: ", transitions_,
                     "\nsuffix-links-followed: ", suffix_links_,
                     "\noutput-links-followed: ", output_links_)
            : joined("comparisons: ", comparisons_, "\ntable-comparisons: ", in_tables_);
    return joined(steps, "\nmatches: ", matches_,
                  "\nseconds: ", std::chrono::duration<double>(time_).count(), "\n");
}

}  // namespace needlework
