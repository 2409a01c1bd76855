// A FASTA file could be searched as it stands, or for its sequences, and the answers differ.
#pragma once

#include "text/source.hpp"

namespace needlework {

/// Throws a Failure if what comes next in a text is FASTA. It passes nothing, and waits for input
/// only while all that has come could be that.
void refuse_fasta(Source& source);

}  // namespace needlework
