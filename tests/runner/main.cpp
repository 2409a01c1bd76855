// doctest's main, silent but for failures and a last line "N passed, N failed".
#define DOCTEST_CONFIG_IMPLEMENT
#include <doctest/doctest.h>

#include <cstdio>

namespace {

struct Totals : doctest::ConsoleReporter {
    using ConsoleReporter::ConsoleReporter;

    void test_run_start() override {}
    void test_run_end(const doctest::TestRunStats& run) override {
        s << run.numTestCasesPassingFilters - run.numTestCasesFailed << " passed, "
          << run.numTestCasesFailed << " failed\n";
    }
};

}  // namespace

int main(int argc, char** argv) {
    doctest::registerReporter<Totals>("totals", 0, true);
    doctest::Context context;
    context.addFilter("reporters", "totals");
    context.applyCommandLine(argc, argv);
    return context.run();
}
