#include "judge/problem/test_case.hpp"

#include "cli/session.hpp"
#include "judge/support/text.hpp"

namespace judge {

namespace {

struct StringSink final : needlework::Sink {
    std::string bytes;

    void write(std::string_view more) override { bytes += more; }
};

}  // namespace

std::string right_answer(const Problem& problem, std::string_view input, const std::string& name) {
    using namespace needlework;
    Tool tool;
    tool.name = problem.tool();
    tool.bit = problem.is_shift()        ? in_shift
               : tool.name == "aho-find" ? in_aho
               : tool.name == "z-find"   ? in_z
               : tool.name == "bm-find"  ? in_bm
                                         : in_kmp;
    const std::vector<std::string_view> words = split(problem.reference);
    Input bytes(input);
    StringSink answer, notes;
    Console console(tool.name, notes);
    run_session(parse_options(tool, {words.begin() + 1, words.end()}), {bytes, name, answer},
                console);
    return std::move(answer.bytes);
}

}  // namespace judge
