// libFuzzer target: the reader and every format must agree with the whole-buffer model.
// The first three bytes choose the format, the size of the reads and the decoder's window.
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "support/model.hpp"
#include "support/solve.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace support;
    if (size < 3) return 0;
    const Solver& solver = all_solvers()[data[0] % all_solvers().size()];
    const Delivery delivery{data[1] + 1U, false, data[2] + 2U};
    const std::string_view input(reinterpret_cast<const char*>(data) + 3, size - 3);
    const auto expected = model_answer(solver.format, input, delivery.window);
    const auto answer = solve(solver, input, delivery).answer;
    if (answer != expected) {
        std::fprintf(stderr, "%s gave\n%s\nand the model\n%s\n",
                     std::string(solver.format.name).c_str(), answer.value_or("an error").c_str(),
                     expected.value_or("an error").c_str());
        std::abort();
    }
    return 0;
}
