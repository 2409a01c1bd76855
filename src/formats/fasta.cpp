#include "formats/fasta.hpp"

#include "text/line_ends.hpp"

namespace needlework {

namespace {

/// A line that begins with '>', and then more nucleotides than any word has, or a longer run of
/// amino acids. Line ends, gaps and more such headers may lie among them.
bool begins_with_fasta(Input& input) {
    constexpr size_t fewest_nucleotides = 10, fewest_amino_acids = 20;
    constexpr string_view nucleotides = "ACGTUNacgtun", gaps = "-*";
    bool has_header = false, is_in_header = false, is_line_start = true, is_protein = false;
    size_t letters = 0;
    for (size_t at = 0; at < block_size && input.fill(at + 1); ++at) {
        const char c = input.window()[at];
        if (is_line_start) is_in_header = c == '>';
        has_header = has_header || is_in_header;
        is_line_start = begins_line_end(c);
        if (is_line_start || is_in_header) continue;
        if (!has_header) return false;
        if (gaps.find(c) != string_view::npos) continue;
        if (nucleotides.find(c) == string_view::npos) {
            if (c < 'A' || c > 'Z') return false;
            is_protein = true;
        }
        if (++letters >= (is_protein ? fewest_amino_acids : fewest_nucleotides)) return true;
    }
    return false;
}

}  // namespace

void refuse_fasta(Source& source) {
    if (source.unit() == Unit::byte || !begins_with_fasta(source.input())) return;
    throw Failure(
        source.name() +
        " looks like FASTA; to search it as it stands, with its headers and line ends, "
        "use --bytes. For its sequences, first put each on a line: "
        R"(tr -d '\r' < FILE | awk '/^>/ { if (n++) print ""; next } { printf "%s", $1 }')");
}

}  // namespace needlework
