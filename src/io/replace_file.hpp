// Gives a regular file new content, so that no kill or error can lose the old.
#pragma once

#include <functional>
#include <string>

#include "io/sink.hpp"

namespace needlework {

/// Writes the whole of a file's content, and may be called more than once.
using Content = std::function<void(Sink& to)>;

/// Writes a temporary file beside the file and renames it, so that the file is always wholly old or
/// wholly new. Where that would lose a hard link, the owner or an access rule, it writes in place,
/// and keeps a copy until that is done. A Failure then names the copy.
void replace_file(const std::string& path, const Content& content);

/// Writes a file from its first byte. `name` is for messages.
void copy_file(sys::File from, Sink& to, const std::string& name);

}  // namespace needlework
