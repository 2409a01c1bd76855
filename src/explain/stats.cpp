#include "explain/stats.hpp"

#include <utility>

#include "algorithms/boyer_moore.hpp"
#include "algorithms/cyclic_kmp.hpp"
#include "algorithms/z_search.hpp"
#include "explain/display.hpp"
#include "explain/set_walk.hpp"

namespace needlework {

namespace {

struct Counter {
    Stats& stats;

    void operator()(Compared /*step*/) { ++stats.comparisons; }
    void operator()(TableCompared /*step*/) { ++stats.table_comparisons; }
    void operator()(LinkFollowed /*step*/) { ++stats.suffix_links; }
    void operator()(Moved /*step*/) { ++stats.transitions; }
    void operator()(const WordFound& step) {
        stats.output_links += step.via != step.word.state ? 1 : 0;
    }
    template <class Step>
    void operator()(const Step& /*step*/) {}
};

/// Adds its own lifetime to the time in `stats`.
class Stopwatch {
public:
    explicit Stopwatch(Stats& stats) : stats_(stats) {}
    ~Stopwatch() { stats_.time += std::chrono::steady_clock::now() - started_; }
    Stopwatch(const Stopwatch&) = delete;
    Stopwatch& operator=(const Stopwatch&) = delete;

private:
    Stats& stats_;
    std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
};

template <class Work>
auto timed(Stats& stats, Work work) {
    const Stopwatch stopwatch(stats);
    return work();
}

using Listener = std::function<void(std::u32string_view)>;

/// A text that shows a listener each piece that is read from it.
class Tap final : public Filter {
public:
    Tap(const Subject& subject, Text text, Listener listener)
        : Filter(text.source()),
          subject_(subject),
          text_(std::move(text)),
          listener_(std::move(listener)) {}

    size_t read(char* to) override {
        if (text_.window().empty()) text_.extend();
        const string_view window = text_.window();
        size_t size = std::min(window.size(), block_size);
        while (size < window.size() && characters(window.substr(size, 1)) == 0) --size;
        listener_(subject_.characters(window.substr(0, size)));
        text_.drop(window.copy(to, size));
        return size;
    }

private:
    const Subject& subject_;
    Text text_;
    Listener listener_;
};

void answer_tapped(const Subject& subject, const std::function<void()>& answer, Listener listener) {
    Tap tap(subject, subject.question.text, std::move(listener));
    Reader reader(tap);
    const Text original = std::exchange(subject.question.text, Text(reader));
    answer();
    subject.question.text = original;
}

template <class Search>
void count_search(Stats& stats, const Subject& subject, const std::function<void()>& answer) {
    Counter counter{stats};
    Search search = timed(stats, [&] { return Search(subject.patterns[0], counter); });
    bool wanted = !subject.patterns[0].empty();
    const auto report = [&](size_t /*start*/) {
        ++stats.matches;
        return wanted = !subject.stop_after_first;
    };
    std::u32string window;
    size_t done = 0;
    answer_tapped(subject, answer, [&](std::u32string_view piece) {
        if (!wanted) return;
        if (2 * done >= window.size()) window.erase(0, std::exchange(done, 0));
        window += piece;
        NoSkip no_skip;
        const Stopwatch stopwatch(stats);
        done += search.scan(std::u32string_view(window).substr(done), no_skip, report, counter);
    });
}

void count_shift(Stats& stats, const Subject& subject) {
    const std::u32string a = subject.whole_text();
    if (a.empty() || a.size() != subject.patterns[0].size()) return;
    const Stopwatch stopwatch(stats);
    Counter counter{stats};
    Kmp<char32_t> kmp(subject.patterns[0], counter);
    if (shift_by_kmp<char32_t>(a, kmp, counter)) ++stats.matches;
}

void count_set_walk(Stats& stats, const Subject& subject, const std::function<void()>& answer) {
    const auto automaton = timed(stats, [&] { return linked_automaton(subject); });
    Text& text = subject.question.text;
    SetWalk walk(subject, automaton,
                 subject.task == Task::jokers ? text.source().characters(text.whole()) : 0);
    Counter counter{stats};
    const auto feed = [&](std::u32string_view piece) {
        const Stopwatch stopwatch(stats);
        walk.feed(piece, counter);
    };
    answer_tapped(subject, answer, feed);
    stats.states += automaton.trie.size();
    stats.matches += walk.matches();
}

}  // namespace

void Stats::count(const Subject& subject, const std::function<void()>& answer) {
    if (subject.task == Task::shift) {
        count_shift(*this, subject);
        return answer();
    }
    switch (subject.algorithm) {
    case Algorithm::kmp: return count_search<Kmp<char32_t>>(*this, subject, answer);
    case Algorithm::z: return count_search<ZSearch<char32_t>>(*this, subject, answer);
    case Algorithm::boyer_moore: return count_search<BoyerMoore<char32_t>>(*this, subject, answer);
    case Algorithm::aho_corasick: return count_set_walk(*this, subject, answer);
    }
}

std::string Stats::report(Algorithm algorithm) const {
    const std::string steps =
        algorithm == Algorithm::aho_corasick
            ? joined("states: ", states, "\ntransitions: ", transitions,
                     "\nsuffix-links-followed: ", suffix_links,
                     "\noutput-links-followed: ", output_links)
            : joined("comparisons: ", comparisons, "\ntable-comparisons: ", table_comparisons);
    return joined(steps, "\nmatches: ", matches,
                  "\nseconds: ", std::chrono::duration<double>(time).count(), "\n");
}

}  // namespace needlework
