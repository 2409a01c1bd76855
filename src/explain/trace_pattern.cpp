#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "algorithms/boyer_moore.hpp"
#include "algorithms/cyclic_kmp.hpp"
#include "algorithms/z_search.hpp"
#include "explain/trace.hpp"

namespace needlework {

namespace {

Page::Row value_row(std::string label, const std::vector<Length>& values) {
    return {std::move(label), [&values](size_t i) { return std::to_string(values[i]); }};
}

/// As in "text[3] 'a'".
std::string element(const std::string& name, std::u32string_view text, size_t index) {
    return joined(name, "[", index, "] ", quoted(text[index]));
}

/// What the three tracers share: comparisons, matches, and the picture that they are marked in.
class Tracer {
public:
    Tracer(const Subject& subject, Page& page)
        : page_(page),
          pattern_(subject.patterns[0]),
          text_(subject.whole_text()),
          cyclic_(subject.task == Task::shift),
          text_name_(cyclic_ ? "A" : "text"),
          name_(cyclic_ ? "B" : "pattern"),
          alignment_(page, text_name_, text_, cyclic_ ? 2 * text_.size() - 1 : text_.size(),
                     name_) {}

    std::u32string_view pattern() const { return pattern_; }
    std::u32string_view text() const { return text_; }

    void operator()(TableCompared step) {
        page_.say(element(name_, pattern_, step.index),
                  step.equal ? " = " : " != ", element(name_, pattern_, step.offset));
    }

    void operator()(Compared step) {
        place(step.start);
        const size_t at = step.start + step.offset;
        if (at == text_.size() && !std::exchange(wrapped_, true)) {
            page_.say("A has ended: wrap round and read on from A[0]");
        }
        alignment_.mark(at,
                        joined(element(text_name_, text_, at % text_.size()),
                               step.equal ? " = " : " != ", element(name_, pattern_, step.offset)),
                        step.equal ? Tone::good : Tone::bad);
    }

    void announce_match(size_t start) { page_.line(2, joined("match at ", start), Tone::good); }

protected:
    /// Opens a table with its definition and the string that it is about.
    void introduce(const std::string& title, const std::string& definition) {
        page_.heading(title + " of " + quoted(pattern_, 40));
        page_.say(definition);
        page_.table({index_row(), character_row(name_, pattern_)}, pattern_.size());
    }

    void finish(const std::string& title, const std::string& label,
                const std::vector<Length>& values) {
        page_.heading(title + ", finished");
        page_.table({index_row(), character_row(name_, pattern_), value_row(label, values)},
                    pattern_.size());
    }

    void place(size_t start) {
        if (std::exchange(placed_, start) == start) return;
        alignment_.place(start, pattern_, joined(cyclic_ ? "B" : "Pattern", " at ", start));
    }

    Page& page_;
    std::u32string_view pattern_;
    std::u32string text_;
    bool cyclic_;
    std::string text_name_, name_;
    Alignment alignment_;

private:
    std::optional<size_t> placed_;
    bool wrapped_ = false;
};

class KmpTracer : public Tracer {
public:
    using Tracer::Tracer;
    using Tracer::operator();

    Kmp<char32_t> build() {
        introduce("Prefix function",
                  "prefix[i] is the longest proper prefix of [0..i] that is also its suffix.");
        page_.say("prefix[0] = 0");
        Kmp<char32_t> kmp(pattern_, *this);
        finish("Prefix function", "prefix", kmp.prefix());
        return kmp;
    }

    void operator()(BorderShortened step) {
        page_.say("  length ", step.from, " cannot grow; try prefix[", step.from - 1,
                  "] = ", step.to);
    }

    void operator()(PrefixSet step) { page_.say("prefix[", step.index, "] = ", step.border); }

    void operator()(Slid step) {
        if (step.matched == 0) return page_.say("nothing matched: shift by 1");
        page_.say(step.matched, " matched and prefix[", step.matched - 1, "] = ", step.border,
                  ": keep ", step.border, ", shift by ", step.matched - step.border);
    }
};

class ZTracer : public Tracer {
public:
    using Tracer::Tracer;
    using Tracer::operator();

    ZSearch<char32_t> build() {
        introduce("Z array", "z[i] is how much of the pattern's start occurs again at i.");
        page_.say("z[0] = ", pattern_.size(), ", the whole length");
        ZSearch<char32_t> search(pattern_, *this);
        finish("Z array", "z", search.z());
        searching_ = true;
        return search;
    }

    void operator()(BlockCopied step) {
        const std::string copy = joined("copy z[", step.source, "] = ", step.value);
        const std::string inside = joined(step.index, " is in the block ",
                                          block(step.index - step.source, step.index + step.room));
        if (searching_) {
            place(step.index);
            alignment_.mark(step.index, inside, Tone::plain);
        } else {
            page_.say(inside);
        }
        if (step.value < step.room)
            return page_.say(copy, ": it ends inside, so nothing is compared");
        page_.say(copy, ": it reaches the block's end, so keep ", step.room, " and compare on");
    }

    void operator()(ZValueSet step) {
        const std::string value = searching_ ? joined("Z value at ", step.index, " is ", step.value)
                                             : joined("z[", step.index, "] = ", step.value);
        if (step.block_length == 0) return page_.say(value, "; no block");
        page_.say(value, "; block ", block(step.block_end - step.block_length, step.block_end));
    }

private:
    static std::string block(size_t begin, size_t end) {
        return joined("[", begin, "..", end - 1, "]");
    }

    bool searching_ = false;
};

class BoyerMooreTracer : public Tracer {
public:
    using Tracer::Tracer;
    using Tracer::operator();

    BoyerMoore<char32_t> build() {
        introduce("Bad character table", "last[c] is the last index of c, or -1 if it has none.");
        BoyerMoore<char32_t> search(pattern_, *this);
        finish("Good suffix table", "shift", search.good_suffix());
        return search;
    }

    void operator()(LastSeen step) {
        last_[pattern_[step.index]] = step.index;
        page_.say("last[", quoted(pattern_[step.index]), "] = ", step.index);
        if (step.index + 1 < pattern_.size()) return;

        const std::vector<std::pair<char32_t, size_t>> table(last_.begin(), last_.end());
        page_.heading("Bad character table, finished");
        page_.table({{"char", [&](size_t i) { return shown(table[i].first); }},
                     {"last", [&](size_t i) { return std::to_string(table[i].second); }}},
                    table.size());
        page_.heading("Good suffix table");
        page_.say("shift[j] is the least shift after a mismatch at j that agrees with the matched");
        page_.say("end and does not put the same character under the mismatch.");
        page_.say("every entry starts as ", pattern_.size(), ", the whole length");
    }

    // The Z array of the reversed pattern is told by its results, in GoodSuffixSet.
    void operator()(TableCompared /*step*/) {}
    void operator()(BlockCopied /*step*/) {}
    void operator()(ZValueSet /*step*/) {}

    void operator()(GoodSuffixSet step) {
        const std::string range =
            step.to - step.from == 1 ? joined(step.from) : joined(step.from, "..", step.to - 1);
        const bool is_period = step.shift + step.agreeing == pattern_.size();
        page_.say("shifted by ", step.shift, ", the last ", step.agreeing, " agree",
                  is_period ? " (a period)" : "", ": shift[", range, "] is at most ", step.shift);
    }

    void operator()(ShiftChosen step) {
        const char32_t bad = text_[step.start + step.offset];
        const auto last = last_.find(bad);
        const std::string entry =
            joined("last[", quoted(bad), "] = ", last == last_.end() ? "-1" : joined(last->second));
        if (step.bad_character == 0) {
            page_.say("bad character: ", entry, " lies to the right, so no shift");
        } else {
            page_.say("bad character: ", entry, ", so shift by ", step.bad_character);
        }
        page_.say("good suffix: shift[", step.offset, "] = ", step.good_suffix);
        const char* const winner = step.bad_character == step.good_suffix  ? "the rules tie"
                                   : step.bad_character > step.good_suffix ? "bad character wins"
                                                                           : "good suffix wins";
        page_.say(winner, ": shift by ", std::max(step.bad_character, step.good_suffix));
    }

    void operator()(PeriodShifted step) {
        page_.say("shift by the period, ", step.period);
        if (step.known == 0) return;
        page_.say("Galil's rule: pattern[0..", step.known - 1, "] will agree there, so skip those ",
                  step.known);
    }

private:
    std::map<char32_t, size_t> last_;
};

template <class AlgorithmTracer>
void trace_search(const Subject& subject, Page& page) {
    AlgorithmTracer tracer(subject, page);
    auto algorithm = tracer.build();
    if (subject.task == Task::table_only) return;
    NoSkip no_skip;
    bool wanted = true;
    const auto report = [&](size_t start) {
        tracer.announce_match(start);
        return wanted = !subject.stop_after_first;
    };
    algorithm.scan(tracer.text(), no_skip, report, tracer);
    page.say(wanted ? "stop: the pattern no longer fits in the text" : "stop: one match is enough");
}

void trace_shift(const Subject& subject, Page& page) {
    KmpTracer tracer(subject, page);
    if (tracer.text().size() != tracer.pattern().size()) {
        return page.heading(joined("A has length ", tracer.text().size(), " and B has length ",
                                   tracer.pattern().size(), ", so there is no shift"));
    }
    Kmp<char32_t> kmp = tracer.build();
    if (const auto shift = shift_by_kmp(tracer.text(), kmp, tracer)) tracer.announce_match(*shift);
}

}  // namespace

void trace_pattern(const Subject& subject, Page& page) {
    if (subject.patterns[0].empty()) return page.heading("An empty string matches nowhere");
    if (subject.task == Task::shift) return trace_shift(subject, page);
    if (subject.algorithm == Algorithm::kmp) return trace_search<KmpTracer>(subject, page);
    if (subject.algorithm == Algorithm::z) return trace_search<ZTracer>(subject, page);
    trace_search<BoyerMooreTracer>(subject, page);
}

}  // namespace needlework
