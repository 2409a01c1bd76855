#pragma once

#include "report/measure.hpp"

namespace report {

/// An SVG of time against size, with a panel for each kind of text. It is black on white: entrants
/// differ in their dashes and markers.
std::string plot(const judge::Task& task, const Measurements& all);

}  // namespace report
