// Small stand-ins for headers that a student's compiler has, and this one may lack.
#pragma once

#include <optional>
#include <string>

#include "judge/support/files.hpp"

namespace judge {

/// The one of them that a judge on Linux has.
constexpr std::string_view whole_library_header = "bits/stdc++.h";

/// If a compiler's messages say that one is missing, writes it to the folder and names it.
std::optional<std::string> add_stand_in(std::string_view messages, const fs::path& folder);

}  // namespace judge
