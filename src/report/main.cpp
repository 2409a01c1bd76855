// report BUILD: judges a lab's solutions with the tools in that folder, and writes a report on
// them. The README here describes the settings, which it takes from the environment.
#include "report/report.hpp"

int main(int argc, char** argv) {
    judge::start_stopwatch(argc, argv);
    return judge::exit_status_of([&] {
        const std::filesystem::path build = argc > 1 ? argv[1] : "build";
        return report::write_report(report::tasks_by_settings(build), build / "report");
    });
}
