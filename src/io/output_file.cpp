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
    if (!file) {
        // Find out before the search whether it can be made.
        const std::string folder = sys::folder_of(sys::follow_links(path));
        scratch_ = Descriptor(sys::create_nameless(folder + ".needlework-"));
        if (!scratch_) throw system_failure(path, errno);
        scratch_tried_ = true;
    } else if (sys::is_stream(file.get())) {
        device_ = std::move(file);
        direct_ = device_.get();
    }
}

void OutputFile::write(string_view bytes) {
    constexpr size_t most_in_memory = size_t{1} << 19;
    if (direct_ >= 0) return FileSink(direct_, name_).write(bytes);
    in_memory_ += bytes;
    if (in_memory_.size() < most_in_memory) return;
    if (!std::exchange(scratch_tried_, true)) {
        for (const std::string& folder : folders_for(name_)) {
            if (!scratch_) scratch_ = Descriptor(sys::create_nameless(folder + ".needlework-"));
        }
    }
    if (!scratch_) return;
    FileSink(scratch_.get(), name_).write(in_memory_);
    in_memory_.clear();
}

void OutputFile::commit() {
    if (direct_ >= 0) return;
    sys::ignore_interrupts();
    replace_file(name_, [&](Sink& to) {
        if (scratch_) copy_file(scratch_.get(), to, name_);
        to.write(in_memory_);
    });
}

}  // namespace needlework
