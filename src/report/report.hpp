#pragma once

#include "judge/judge.hpp"

namespace report {

/// Judges the program, or else our submission. Unless it does not compile, it is then measured, and
/// the report is written to `build`/report, and in Russian to ru in that. `self` is the judge's
/// path.
judge::Verdict write_report(const judge::Judge& judge, std::optional<judge::Program> program,
                            const std::filesystem::path& build, const std::string& self);

}  // namespace report
