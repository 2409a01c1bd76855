#include "io/output_file.hpp"

#include <cerrno>

#include "io/replace_file.hpp"

namespace needlework {

OutputFile::OutputFile(const std::string& path)
    : name_(path == "-" ? "standard output" : path),
      direct_(path == "-" ? sys::standard_output : sys::file_named_by(path)) {
    if (direct_ >= 0) return;
    Descriptor file(sys::open(path, sys::Access::overwrite));
    if (!file && errno != ENOENT) throw system_failure(path, errno);
    if (file && sys::is_stream(file.get())) {
        device_ = std::move(file);
        direct_ = device_.get();
        return;
    }
    // This also finds out, before the search, whether the file can be made or replaced.
    const std::string folder = sys::folder_of(sys::follow_links(path));
    scratch_ = Descriptor(sys::create_nameless(folder + ".needlework-"));
    if (scratch_) return;
    const Failure failure = system_failure(path, errno);
    if (!file) throw Failure(failure);
    throw Failure(std::string(failure.what()) +
                  " in its folder, where -o needs a temporary file; use > instead");
}

void OutputFile::write(string_view bytes) {
    FileSink(direct_ >= 0 ? direct_ : scratch_.get(), name_).write(bytes);
}

void OutputFile::commit() {
    if (direct_ >= 0) return;
    sys::ignore_interrupts();
    replace_file(name_, [&](Sink& to) { copy_file(scratch_.get(), to, name_); });
}

}  // namespace needlework
