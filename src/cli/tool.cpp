#include "cli/tool.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <new>

#include "cli/input.hpp"
#include "cli/version.hpp"
#include "explain/dot.hpp"
#include "explain/stats.hpp"
#include "explain/trace.hpp"
#include "formats/answer_all.hpp"

namespace needlework {

namespace {

constexpr int error_status = 2;

string_view environment(const char* name) {
    const char* const value = std::getenv(name);
    return value == nullptr ? "" : value;
}

void apply_vector_limit() {
    const string_view name = environment("NEEDLEWORK_VECTOR");
    if (name.empty()) return;
    constexpr std::array<string_view, 4> names{"plain", "baseline", "avx2", "avx512"};
    const auto* const found = std::find(names.begin(), names.end(), name);
    if (found == names.end())
        throw Failure("NEEDLEWORK_VECTOR must be plain, baseline, avx2 or avx512");
    limit_vector_width(static_cast<VectorWidth>(found - names.begin()));
}

bool wants_colour(const Options& options, const OutputFile& output) {
    if (options.colour != Colour::automatic) return options.colour == Colour::always;
    return output.is_terminal() && environment("NO_COLOR").empty() && environment("TERM") != "dumb";
}

MakeSearcher searcher_of(Algorithm algorithm) {
    if (algorithm == Algorithm::kmp) return kmp_searcher;
    return algorithm == Algorithm::z ? z_searcher : boyer_moore_searcher;
}

/// Answers each question in the way that the options ask.
class Responder {
public:
    Responder(const Options& options, Writer& out, bool colour)
        : options_(options), out_(out), page_(out, colour) {}

    void respond(Question& question) {
        Search search(question,
                      {options_.format.task, options_.format.rules, searcher_of(options_.algorithm),
                       options_.first, options_.no_overlap});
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

    const Stats& stats() const { return stats_; }

private:
    const Options& options_;
    Writer& out_;
    Page page_;
    Stats stats_;
};

void solve(const Options& options, Console& console) {
    if (!needs_text(options)) {
        console.mute(Guess::no_text);
        console.mute(Guess::no_empty_line);
    }
    if (options.format.rules == Rules::words || options.format.rules == Rules::numbers) {
        console.mute(Guess::blanks_after_pattern);
    }
    const GivenPatterns given(options, console);
    const bool has_given = !options.patterns.empty();
    Input input = open_input(options, given, console);
    Reader& in = input.reader();
    OutputFile output(options.output);
    Writer out(output.sink());
    Responder responder(options, out, options.trace && wants_colour(options, output));

    if (input.is_terminal() && !has_given && is_lab(options.format.rules)) {
        console.start_prompting();
    }
    const auto read = [&](Reader& reader, User& user) {
        return has_given ? Question{Text(reader), given.patterns()}
                         : options.format.layout(reader, user);
    };
    const auto respond = [&](Question& question) {
        question.multibyte =
            has_given ? decodes(options) && given.are_utf8() : in.source().multibyte();
        responder.respond(question);
    };
    if (has_given && !needs_text(options)) {
        Question question{Text(in, string_view()), given.patterns()};
        respond(question);
        out.flush();
    } else {
        if (has_given && input.is_terminal()) write_to_stderr("text (Ctrl-D to finish):\n");
        answer_all(in, console, out, read, respond);
    }
    output.commit();
    if (options.stats) write_to_stderr(responder.stats().report(options.algorithm));
}

}  // namespace

int run(const Tool& tool, int argc, char** argv) {
    Console console(tool.name);
    try {
        start_heap_on_huge_page();
        turn_write_signals_into_errors();
        apply_vector_limit();
        const Options options = parse_options(tool, {argv + std::min(argc, 1), argv + argc});
        if (options.help) {
            FileSink().write(help_text(tool, options.format));
        } else if (options.version) {
            FileSink().write(joined(tool.name, " (needlework) ", version, "\n"));
        } else {
            solve(options, console);
        }
        return 0;
    } catch (const OutputClosed&) {
        return 0;
    } catch (const Failure& failure) {
        console.error(failure.what(), failure.found);
    } catch (const std::bad_alloc&) {
        console.error("out of memory");
    } catch (const std::exception& error) {
        console.error(error.what());
    }
    return error_status;
}

}  // namespace needlework
