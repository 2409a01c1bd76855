// libFuzzer target: the reader, every format, the traces and the counters must agree with the
// model. The first four bytes choose the format, the options with the kind of input, the size of
// the reads, and that of the sample for telling UTF-8 from a code page.
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "support/solve.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace support;
    if (size < 4) return 0;
    const auto options = with_options(all_solvers()[data[0] % all_solvers().size()], data[1]);
    const std::string_view input(reinterpret_cast<const char*>(data) + 4, size - 4);
    const auto kind = static_cast<Delivery::Kind>(data[1] / 16 % 3);
    const std::string fault = disagreement(options, input, {kind, data[2] + 1U, data[3] + 4U});
    if (!fault.empty()) {
        std::fprintf(stderr, "%s: %s", std::string(options.format.name).c_str(), fault.c_str());
        std::abort();
    }
    return 0;
}
