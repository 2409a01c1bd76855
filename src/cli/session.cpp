#include "cli/session.hpp"

#include "cli/advice.hpp"
#include "explain/dot.hpp"
#include "explain/stats.hpp"
#include "explain/trace.hpp"

namespace needlework {

namespace {

MakeSearcher searcher_of(Algorithm algorithm) {
    if (algorithm == Algorithm::kmp) return kmp_searcher;
    return algorithm == Algorithm::z ? z_searcher : boyer_moore_searcher;
}

class Responder {
public:
    Responder(const Options& options, Writer& out, bool colour)
        : options_(options), out_(out), page_(out, colour) {}

    void respond(Question& question, const Scout* scout) {
        Search search(question,
                      {options_.format.task, options_.format.rules, searcher_of(options_.algorithm),
                       options_.first, options_.no_overlap, options_.ignore_case, scout});
        const auto answer = [&] {
            (options_.count ? match_count : options_.format.answer)(search, out_);
        };
        if (!options_.dot && !options_.trace && !options_.stats) return answer();

        Subject subject(search, options_.algorithm);
        if (options_.dot) return draw_automaton(subject, out_);
        if (options_.trace) {
            (options_.algorithm == Algorithm::aho_corasick ? trace_set : trace_pattern)(subject,
                                                                                        page_);
            page_.heading("Answer");
        }
        options_.stats ? stats_.count(subject, answer) : answer();
    }

    std::string report() const { return options_.stats ? stats_.report(options_.algorithm) : ""; }

private:
    const Options& options_;
    Writer& out_;
    Page page_;
    Stats stats_;
};

Question next_question(Reader& in, const Options& options, const GivenPatterns& given,
                       Console& console) {
    if (options.patterns.empty()) {
        Question question = options.format.layout(in, console);
        question.multibyte = in.source().multibyte();
        return question;
    }
    return given.question(needs_text(options) ? Text(in) : Text(in, string_view()));
}

}  // namespace

std::string run_session(const Options& options, const Streams& streams, Console& console) {
    if (!needs_text(options)) {
        console.mute(Guess::no_text);
        console.mute(Guess::no_empty_line);
    }
    if (has_tokens(options.format.rules)) console.mute(Guess::blanks_after_pattern);
    const GivenPatterns given(options, console);
    Input input =
        open_input(streams.input, streams.is_typed ? 1 : streams.window, options, given, console);
    Reader& in = input.reader();
    Writer out(streams.output);
    Responder responder(options, out, streams.has_colour);

    Scout scout(streams.input, searcher_of(options.algorithm));
    const bool is_plain_search = options.format.task == Task::one_pattern && !options.no_overlap &&
                                 !options.ignore_case && !options.trace && !options.stats &&
                                 !options.dot;
    console.scout = is_plain_search ? &scout : nullptr;

    const bool has_given = !options.patterns.empty();
    if (streams.is_typed && !has_given && is_lab(options.format.rules)) {
        console.start_prompting();
    } else if (!has_given || needs_text(options)) {
        if (streams.is_typed && has_given) console.say("text (Ctrl-D to finish):\n");
        if (!in.fill(1)) throw Failure(input_is_empty);
        advise_on_input(in, console);
    }
    for (bool more = true; more; in.release()) {
        try {
            Question question = next_question(in, options, given, console);
            advise_on_question(question, options, console);
            responder.respond(question, console.scout);
            more = !question.is_last;
        } catch (const Failure&) {
            out.flush();  // the answers before a fault still stand
            throw;
        }
    }
    out.flush();
    return responder.report();
}

}  // namespace needlework
