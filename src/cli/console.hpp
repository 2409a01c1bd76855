// Everything that a tool says on standard error: prompts, notes and errors.
#pragma once

#include <set>
#include <string>
#include <string_view>

#include "formats/question.hpp"

namespace needlework {

class Console final : public User {
public:
    Console(string_view tool, Sink& sink) : tool_(tool), sink_(sink) {}

    /// From now on the fields are typed, and each is asked for by name.
    void start_prompting() { typing_ = true; }
    /// From now on this goes unremarked.
    void mute(Guess guess) { guesses_told_ |= bit(guess); }

    bool is_typing() const override { return typing_; }
    void expect(string_view field) override;
    void tell(Guess guess) override;

    /// If that fails, there is nowhere left to complain.
    void say(string_view text) const;

    /// One line, said once however often its cause recurs.
    void note(const std::string& message);

    /// `found` is the input at fault, if any.
    void error(string_view message, string_view found = {}) const;

private:
    static unsigned bit(Guess guess) { return 1U << static_cast<unsigned>(guess); }

    string_view tool_;
    Sink& sink_;
    bool typing_ = false;
    unsigned guesses_told_ = 0;  // a bit for each that was told, or need not be
    std::set<std::string> noted_;
};

}  // namespace needlework
