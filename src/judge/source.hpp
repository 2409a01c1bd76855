// What the judge reads off a source file. It parses no language, and only looks for a few words.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "judge/languages.hpp"

namespace judge {

struct Source {
    explicit Source(std::filesystem::path file);

    std::filesystem::path path;
    const Language* language;  // null for a header
    /// Without comments, and with nothing between the quotes of a string.
    std::string code;
    std::vector<std::string> strings;
    bool has_main = false;

    /// Whether it takes in the other by `#include` or `import`.
    bool includes(const Source& other) const;
    bool uses_test_framework() const;

    /// The full name of the Java class that has its main.
    std::string main_class() const;
};

}  // namespace judge
