#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "explain/set_walk.hpp"
#include "explain/trace.hpp"

namespace needlework {

namespace {

class SetTracer {
public:
    SetTracer(const Subject& subject, Page& page)
        : subject_(subject),
          page_(page),
          text_(subject.whole_text()),
          alignment_(page, "text", text_, text_.size(), "state") {}

    void run() {
        if (subject_.task == Task::jokers) list_pieces();
        page_.heading("Trie, one depth at a time");
        page_.say("state 0 is the root");
        const Automaton<char32_t> automaton = linked_automaton(subject_, *this);
        list_states(automaton);
        SetWalk(subject_, automaton, text_.size()).feed(text_, *this);
    }

    void operator()(StateAdded step) {
        page_.say("add state ", step.state, " under state ", step.parent, " by ",
                  quoted(step.label));
        parent_.push_back(step.parent);
    }

    /// Every state is a prefix of some word, which gives it its name.
    void operator()(TrieBuilt step) {
        const Trie<char32_t>& trie = step.trie;
        prefixes_.resize(trie.size());
        for (WordId id = 1; id < trie.words.size(); ++id) {
            const Length pattern = trie.order[trie.words[id].first];
            std::u32string_view prefix = subject_.patterns[pattern];
            State state = trie.words[id].state;
            page_.say("state ", state, " ends ", kind(), " ", pattern + 1, ", ",
                      quoted(prefix, 32));
            for (; state != 0 && prefixes_[state].empty(); state = parent_[state]) {
                prefixes_[state] = prefix;
                prefix.remove_suffix(1);
            }
        }
        page_.heading("Links");
        page_.say("A suffix link leads to the longest proper suffix that is in the trie.");
        page_.say("An output link leads to the longest one that is a whole ", kind(), ".");
    }

    void operator()(Linked step) {
        introduce_link();
        page_.say("  suffix link: ", name(step.suffix));
        if (step.output != 0) page_.say("  output link: ", name(step.output));
        links_.push_back(step.suffix);
    }

    void operator()(Reading step) {
        position_ = static_cast<size_t>(step.position);
        const std::u32string_view prefix = prefixes_[step.state];
        alignment_.place(position_ - prefix.size(), prefix, "In state " + name(step.state));
        alignment_.mark(position_, joined("read text[", position_, "] ", quoted(text_[position_])),
                        Tone::plain);
    }

    void operator()(LinkFollowed step) {
        say_step(joined(name(step.from), " has no edge ", character(), ": suffix link to ",
                        name(step.to)));
    }

    void operator()(Moved step) {
        say_step(step.to == 0 ? joined("the root has no edge ", character(), ": stay there")
                              : joined(name(step.from), " has an edge ", character(), " to ",
                                       name(step.to)));
    }

    void operator()(const WordFound& step) {
        if (step.via != step.word.state) {
            page_.say("output link from ", name(step.via), " to ", name(step.word.state));
        }
        const bool is_piece = subject_.task == Task::jokers;
        page_.line(2,
                   joined(is_piece ? "piece " : "match: ", quoted(prefixes_[step.word.state], 32),
                          " at ", place(step.start)),
                   is_piece ? Tone::plain : Tone::good);
    }

    void operator()(Voted step) {
        const std::vector<Length>& offsets = subject_.question.piece_offsets;
        const std::string voter =
            joined("as piece ", step.piece + 1, ", at offset ", offsets[step.piece]);
        if (step.votes == 0) return page_.say(voter, ", it would put the pattern outside the text");
        const Position start = step.found_at - offsets[step.piece];
        page_.say(voter, ", it votes for index ", start, ": tally ", step.votes, " of ",
                  offsets.size());
        if (step.votes == offsets.size()) page_.line(2, "match at " + place(start), Tone::good);
    }

private:
    static std::string place(Position index) {
        return joined("index ", index, " (position ", index + 1, ")");
    }

    const char* kind() const { return subject_.task == Task::jokers ? "piece" : "pattern"; }

    std::string name(State state) const {
        return state == 0 ? "0 (root)" : joined(state, " ", quoted(prefixes_[state], 12));
    }

    /// Links are followed both to link the next state and to read the text.
    bool is_linking() const { return links_.size() < prefixes_.size(); }

    std::string character() const {
        return quoted(is_linking() ? prefixes_[links_.size()].back() : text_[position_]);
    }

    void say_step(const std::string& step) {
        if (is_linking()) introduce_link();
        page_.say(is_linking() ? "  " : "", step);
    }

    /// Names the state that is being linked, once.
    void introduce_link() {
        const auto state = static_cast<State>(links_.size());
        if (std::exchange(introduced_, state) == state) return;
        if (parent_[state] == 0) return page_.say(name(state), " is a child of the root");
        page_.say(name(state), ": read ", character(), " from its parent's link, ",
                  name(links_[parent_[state]]));
    }

    void list_pieces() {
        const Question& question = subject_.question;
        page_.heading(joined("Solid pieces of a pattern of length ", question.whole_length));
        for (size_t i = 0; i < subject_.patterns.size(); ++i) {
            page_.say("piece ", i + 1, " is ", quoted(subject_.patterns[i], 32), ", at offset ",
                      question.piece_offsets[i]);
        }
        if (subject_.patterns.empty()) page_.say("none: jokers match wherever they all fit");
    }

    void list_states(const Automaton<char32_t>& automaton) {
        using Cells = std::array<std::string, 6>;
        std::vector<Cells> rows{{"state", "string", "parent", "suffix", "output", kind()}};
        for (State state = 1; state < automaton.trie.size(); ++state) {
            const Word& word = automaton.trie.words[automaton.ending[state]];
            const State output = output_link(automaton, state);
            rows.push_back(
                {joined(state), quoted(prefixes_[state]), joined(parent_[state]),
                 joined(automaton.link[state]), output == 0 ? "-" : joined(output),
                 word.state == state ? joined(automaton.trie.order[word.first] + 1) : "-"});
        }
        std::array<size_t, 6> widths{};
        for (const Cells& row : rows) {
            for (size_t i = 0; i < row.size(); ++i)
                widths[i] = std::max(widths[i], columns(row[i]));
        }
        page_.heading("Automaton, finished");
        for (const Cells& row : rows) {
            std::string line;
            for (size_t i = 0; i < row.size(); ++i) {
                line += std::string(widths[i] + 2 - columns(row[i]), ' ') + row[i];
            }
            page_.line(0, line);
        }
    }

    const Subject& subject_;
    Page& page_;
    std::u32string text_;
    Alignment alignment_;
    std::vector<State> parent_{0};
    std::vector<std::u32string_view> prefixes_;  // the string of each state
    std::vector<State> links_{0};                // of the states linked so far
    State introduced_ = 0;
    size_t position_ = 0;
};

}  // namespace

void trace_set(const Subject& subject, Page& page) { SetTracer(subject, page).run(); }

}  // namespace needlework
