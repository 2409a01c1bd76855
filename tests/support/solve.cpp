#include "support/solve.hpp"

#include "formats/answer_all.hpp"
#include "io/decoder.hpp"
#include "io/line_ends.hpp"
#include "support/strings.hpp"

namespace support {

using namespace needlework;

namespace {

class Pieces final : public Source {
public:
    Pieces(string_view bytes, Delivery delivery) : all_(bytes), rest_(bytes), delivery_(delivery) {}

    size_t read(char* to) override {
        const size_t size = std::min(random_.between(1, delivery_.longest_read), block_size);
        const size_t count = rest_.copy(to, size);
        rest_.remove_prefix(count);
        return count;
    }
    bool can_rewind() const override { return delivery_.rewindable; }
    void rewind() override { rest_ = all_; }

private:
    string_view all_, rest_;
    Delivery delivery_;
    Random random_{1};
};

struct Recorder final : Sink, User {
    std::string output;
    unsigned notes = 0;

    void write(string_view bytes) override { output += bytes; }
    bool is_typing() const override { return false; }
    void expect(string_view /*field*/) override {}
    void tell(Guess guess) override { notes |= 1U << static_cast<unsigned>(guess); }
};

}  // namespace

const std::vector<Solver>& all_solvers() {
    static const std::vector<Solver> solvers = [] {
        std::vector<Solver> result;
        const auto add = [&](ToolBits tool, MakeSearcher make) {
            for (const Format& format : formats_of(tool)) result.push_back({format, make});
        };
        add(in_kmp, kmp_searcher);
        add(in_z, z_searcher);
        add(in_bm, boyer_moore_searcher);
        add(in_shift, nullptr);
        add(in_aho, nullptr);
        return result;
    }();
    return solvers;
}

Outcome solve(const Solver& solver, string_view input, Delivery delivery) {
    const bool lab = solver.format.rules == Rules::lab;
    Recorder recorder;
    Pieces pieces(input, delivery);
    Decoder decoder(
        pieces, lab ? Decoding::detect : Decoding::bytes,
        [&](Finding finding) { recorder.notes |= 0x10000U << static_cast<unsigned>(finding); },
        delivery.window);
    UniformLineEnds line_ends(decoder);
    Reader in(lab ? static_cast<Source&>(line_ends) : decoder);
    Writer out(recorder);
    try {
        answer_all(in, recorder, out, solver.format.layout, [&](Question& question) {
            Search search(question,
                          {solver.format.task, solver.format.rules, solver.make_searcher});
            solver.format.answer(search, out);
        });
    } catch (const Failure&) {
        return {};
    }
    return {recorder.output, recorder.notes};
}

}  // namespace support
