#include "explain/dot.hpp"

#include <string>

#include "explain/display.hpp"
#include "explain/set_walk.hpp"

namespace needlework {

namespace {

/// Nobody could read a larger drawing.
constexpr State max_states = 2000;

// Links do not constrain the layout, so the trie keeps its shape.
constexpr string_view suffix_style = "style=dashed, constraint=false, color=";
constexpr string_view output_style =
    "style=dotted, color=blue, penwidth=2, arrowhead=empty, constraint=false";

/// For use between the quotes of a label, where Graphviz reads escapes and HTML entities.
std::string escaped(string_view text) {
    std::string result;
    for (const char c : text) {
        if (c == '"' || c == '\\') result += '\\';
        result += c;
        if (c == '&') result += "amp;";
    }
    return result;
}

void draw_legend(Writer& out, bool with_output_links) {
    out << "  label=\"\\nsolid: trie edge    dashed: suffix link (pale if to the root)"
        << (with_output_links ? "    dotted, hollow head: output link" : "")
        << "\\ndouble outline: the end of a pattern\";  // the legend\n";
}

}  // namespace

void draw_automaton(const Subject& subject, Writer& out) {
    const Automaton<char32_t> automaton = linked_automaton(subject);
    const Trie<char32_t>& trie = automaton.trie;
    if (trie.size() > max_states) {
        throw Failure(joined("the automaton has ", trie.size(), " states, and --dot draws at most ",
                             max_states));
    }
    out << "digraph automaton {\n  rankdir=LR;\n  node [shape=circle];\n";
    draw_legend(out, subject.algorithm == Algorithm::aho_corasick);
    for (State state = 0; state < trie.size(); ++state) {
        const Word& word = trie.words[automaton.ending[state]];
        out << "  " << state;
        if (state != 0 && word.state == state) {
            out << " [shape=box, style=rounded, peripheries=2, label=\"" << state << "\\n"
                << escaped(quoted(subject.patterns[trie.order[word.first]], 60)) << "\"]";
        }
        out << ";\n";
    }
    for (State state = 0; state < trie.size(); ++state) {
        for (State child = trie.first_child[state]; child < trie.first_child[state + 1]; ++child) {
            const char32_t c = trie.label[child];
            out << "  " << state << " -> " << child << " [label=\""
                << escaped(c == ' ' ? quoted(c) : shown(c)) << "\", weight=10];\n";
        }
    }
    for (State state = 1; state < trie.size(); ++state) {
        out << "  " << state << " -> " << automaton.link[state] << " [" << suffix_style
            << (automaton.link[state] == 0 ? "gray75" : "gray25") << "];\n";
        if (const State output = output_link(automaton, state); output != 0) {
            out << "  " << state << " -> " << output << " [" << output_style << "];\n";
        }
    }
    out << "}\n";
}

}  // namespace needlework
