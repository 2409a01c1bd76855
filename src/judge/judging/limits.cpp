#include "judge/judging/limits.hpp"

#include "judge/support/text.hpp"

namespace judge {

namespace {

/// A command shows its language by its interpreter, as in `python3 my.py`.
const Language& language_of_solution(const Solution& solution) {
    if (solution.project) return solution.project->language();
    for (const std::string_view word : split(solution.typed, "'\";|&")) {
        const std::string name = fs::path(word).stem().string();
        if (starts_with(name, "python")) return *language_of("a.py");
        if (name == "java") return *language_of("a.java");
    }
    return languages().front();
}

}  // namespace

Limits limits_for(const Problem& problem, const Solution& solution, const Rules& rules) {
    constexpr double usual_seconds = 3;
    const Language& language = language_of_solution(solution);
    const double megabytes = problem.megabytes > 0 ? problem.megabytes + language.own_megabytes : 0;
    return {rules.seconds > 0 ? rules.seconds
                              : std::max(problem.seconds, usual_seconds * language.slowness),
            rules.megabytes > 0 ? rules.megabytes : megabytes};
}

}  // namespace judge
