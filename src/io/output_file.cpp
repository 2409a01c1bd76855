#include "io/output_file.hpp"

#include <algorithm>
#include <cerrno>

namespace needlework {

OutputFile::OutputFile(const std::string& path) : name_(path == "-" ? "standard output" : path) {
    file_ = path == "-" ? sys::standard_output : sys::file_named_by(path);
    if (file_ >= 0) return;
    owns_file_ = true;
    file_ = sys::open(path, sys::Access::overwrite);
    if (file_ < 0 && errno != ENOENT) throw system_failure(path, errno);
    sets_aside_ = file_ < 0 || sys::size(file_);
    if (file_ >= 0) return;
    // Find out now whether it can be made. A link to a file that is not there yet "exists".
    const sys::File trial = sys::open(path, sys::Access::create_new);
    if (trial < 0 && errno != EEXIST) throw system_failure(path, errno);
    if (trial >= 0 && sys::close(trial)) sys::remove(path);
}

OutputFile::~OutputFile() {
    if (owns_file_ && file_ >= 0) sys::close(file_);
    if (scratch_ >= 0) sys::close(scratch_);
}

void OutputFile::write(string_view bytes) {
    constexpr size_t most_in_memory = size_t{1} << 19;
    if (!sets_aside_) return FileSink(file_, name_).write(bytes);
    in_memory_ += bytes;
    if (in_memory_.size() < most_in_memory) return;
    if (!std::exchange(scratch_tried_, true)) scratch_ = sys::open_scratch(name_);
    if (scratch_ < 0) return;
    FileSink(scratch_, name_).write(in_memory_);
    spilled_ += in_memory_.size();
    in_memory_.clear();
}

void OutputFile::commit() {
    if (!sets_aside_) return;
    sys::ignore_interrupts();
    const bool is_new = file_ < 0 && (file_ = sys::open(name_, sys::Access::create_new)) >= 0;
    if (file_ < 0) file_ = sys::open(name_, sys::Access::create);
    if (file_ < 0) throw system_failure(name_, errno);

    // The end goes first: if there is no room for it, the old content is still whole.
    const uint64_t old_size = sys::size(file_).value_or(0);
    const uint64_t size = spilled_ + in_memory_.size();
    const uint64_t overwritten = std::min(old_size, std::max<uint64_t>(size, 1) - 1);
    try {
        copy_to_file(overwritten, size);
    } catch (const Failure&) {
        sys::resize(file_, old_size);
        sys::close(std::exchange(file_, -1));
        if (is_new) sys::remove(name_);
        throw;
    }
    copy_to_file(0, overwritten);
    const bool is_cut = size >= old_size || sys::resize(file_, size);
    if (!is_cut || !sys::sync(file_) || !sys::close(std::exchange(file_, -1))) {
        throw system_failure(name_, errno);
    }
}

void OutputFile::copy_to_file(uint64_t begin, uint64_t end) {
    FileSink sink(file_, name_);
    if (!sys::seek(file_, begin) || (begin < spilled_ && !sys::seek(scratch_, begin))) {
        throw system_failure(name_, errno);
    }
    for (std::string block(block_size, '\0'); begin < std::min(end, spilled_);) {
        const auto wanted = static_cast<size_t>(std::min<uint64_t>(end - begin, block_size));
        const std::ptrdiff_t count = sys::read(scratch_, block.data(), wanted);
        if (count <= 0) throw system_failure(name_, count < 0 ? errno : EIO);
        sink.write({block.data(), static_cast<size_t>(count)});
        begin += static_cast<size_t>(count);
    }
    if (begin == end) return;
    sink.write(
        {&in_memory_[static_cast<size_t>(begin - spilled_)], static_cast<size_t>(end - begin)});
}

}  // namespace needlework
