// How a run's input is to be read, which follows from its options alone.
#pragma once

#include "cli/options.hpp"

namespace needlework {

struct InputPlan {
    Decoding::Scope scope;
    Decoding::Scope scope_of_given_patterns;  // those of -e and -f
    bool cr_ends_line;
    /// The text runs to the end of the input, and so is searched as it is read.
    bool is_streamed;
};

inline InputPlan plan_for(const Options& options) {
    using Scope = Decoding::Scope;
    const Rules rules = options.format.rules;
    const bool is_given = !options.patterns.empty();
    const bool decodes_all = options.encoding || (is_lab(rules) && !options.bytes);
    const Scope scope = decodes_all ? Scope::all : options.bytes ? Scope::boms : Scope::wide;
    // Positions are then offsets in the file.
    const bool is_raw = !decodes_all && is_given && !has_tokens(rules);
    return {is_raw ? Scope::nothing : scope, scope,
            !is_raw && (is_lab(rules) || (rules == Rules::judge && !is_given)),
            is_given || has_tokens(rules) ||
                (is_lab(rules) && options.format.parse == parse_pattern_text)};
}

}  // namespace needlework
