// Reads standard input in one format, and writes the answer to standard output.
#include <cstdio>
#include <exception>

#include "formats/answer_all.hpp"
#include "formats/answers.hpp"
#include "formats/judge_layouts.hpp"
#include "formats/lab_layouts.hpp"
#include "io/file_stream.hpp"
#include "io/line_ends.hpp"

namespace needlework {

constexpr Layout chosen_layout = lab_pattern_text;
constexpr Answer chosen_answer = starts_with_commas;
constexpr MakeSearcher chosen_searcher = kmp_searcher;
using ChosenSource = UniformLineEnds;

inline void solve() {
    start_heap_on_huge_page();
    FileSource file;
    ChosenSource source(file);
    Reader in(source);
    FileSink sink;
    Writer out(sink);
    User nobody;
    answer_all(in, nobody, out, chosen_layout, [&](Question& question) {
        Job job{question, out, chosen_searcher};
        chosen_answer(job);
    });
}

}  // namespace needlework

int main() {
    try {
        needlework::solve();
    } catch (const needlework::OutputClosed&) {
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 2;
    }
}
