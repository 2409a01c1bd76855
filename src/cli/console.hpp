// Everything that a tool says on standard error: prompts, notes and errors.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/field_reader.hpp"
#include "io/sink.hpp"

namespace needlework {

class Console final : public Prompter {
public:
    Console(string_view tool, Sink& sink) : tool_(tool), sink_(sink) {}

    /// From now on the fields are typed, and each is asked for by name.
    void start_prompting() { typing_ = true; }
    /// From now on this goes unremarked.
    void mute(ParseWarning warning) { warnings_given_ |= bit(warning); }
    /// For a format that refuses -e.
    void never_suggest_given_patterns() { may_suggest_given_patterns_ = false; }

    bool is_interactive() const override { return typing_; }
    void ask_for(string_view field) override;
    void warn(ParseWarning warning) override;

    /// If that fails, there is nowhere left to complain.
    void say(string_view text) const;

    /// A note goes with an answer, so it waits for say_notes(), and an error leaves it unsaid. It
    /// is said once, however often its cause recurs.
    void note(const std::string& message);
    void say_notes();

    /// `found` is the input at fault, if any.
    void error(string_view message, string_view found = {}) const;

private:
    static unsigned bit(ParseWarning warning) { return 1U << static_cast<unsigned>(warning); }

    string_view tool_;
    Sink& sink_;
    bool typing_ = false, may_suggest_given_patterns_ = true;
    unsigned warnings_given_ = 0;  // a bit for each that was given, or need not be
    std::vector<std::string> notes_;
    size_t notes_said_ = 0;
};

}  // namespace needlework
