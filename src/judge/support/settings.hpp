// The settings of make judge and make report, which come through the environment as they were
// typed.
#pragma once

#include <cstdlib>
#include <sstream>
#include <stdexcept>
#include <string>

namespace judge {

/// The task of a report whose settings are in force, from 1.
inline std::size_t task_number = 1;

/// A setting such as PROGRAM_2 holds for that task alone.
inline std::string setting(const std::string& name) {
    const char* value = std::getenv(("JUDGE_" + name + "_" + std::to_string(task_number)).c_str());
    if (value == nullptr) value = std::getenv(("JUDGE_" + name).c_str());
    return value == nullptr ? "" : value;
}

/// Throws if a setting is for a task that there is not. Make lists those that have a suffix.
inline void require_suffixes_up_to(std::size_t tasks) {
    std::istringstream names(setting("SUFFIXED"));
    for (std::string name; names >> name;) {
        const std::size_t number = std::strtoul(&name[name.rfind('_') + 1], nullptr, 10);
        if (number < 1 || number > tasks)
            throw std::runtime_error(name + " is for a task that TASK does not name");
    }
}

template <class Number>
Number number_setting(const std::string& name, Number usual, Number least,
                      const std::string& wanted) {
    const std::string text = setting(name);
    std::istringstream stream(text);
    Number value = usual;
    if (text.empty() || (text[0] != '-' && stream >> value && stream.eof() && value >= least))
        return value;
    throw std::runtime_error(name + " must be " + wanted + ", not '" + text + "'");
}

/// Some shells leave the ~ of PROGRAM=~/my.cpp as it is.
inline std::string with_home(const std::string& path) {
    const char* const home = std::getenv("HOME");
    return home != nullptr && path.rfind("~/", 0) == 0 ? home + path.substr(1) : path;
}

}  // namespace judge
