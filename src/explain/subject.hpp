#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/table.hpp"
#include "io/utf8.hpp"

namespace needlework {

enum class Algorithm { kmp, z, boyer_moore, aho_corasick };

/// A question as the observed algorithms take it: in characters, so that a letter is one step.
struct Subject {
    Question& question;
    Algorithm algorithm;
    Task task;
    bool stop_after_first;
    std::vector<std::u32string> patterns;

    /// `multibyte` says whether the patterns are decoded text or plain bytes.
    Subject(Job& job, Algorithm chosen, Task given, bool multibyte)
        : question(job.question),
          algorithm(chosen),
          task(given),
          stop_after_first(job.stop_after_first) {
        for (const string_view pattern : question.patterns) {
            patterns.push_back(to_characters(pattern, multibyte));
        }
    }

    std::u32string characters(string_view text) const {
        return to_characters(text, question.text.source().multibyte());
    }

    std::u32string whole_text() const { return characters(question.text.whole()); }
};

}  // namespace needlework
