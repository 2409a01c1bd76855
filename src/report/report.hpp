#pragma once

#include "judge/judge.hpp"

namespace report {

/// Judges the program, or else our submission. Unless it does not compile, it is then measured,
/// and report.md, times.svg and times.csv are written to `build`/report. `self` is the judge's
/// path.
judge::Verdict write_report(const judge::Judge& judge, const std::optional<judge::Program>& program,
                            const std::filesystem::path& build, const std::string& self);

}  // namespace report
