#include "io/replace_file.hpp"

#include <cerrno>

#include "io/buffer.hpp"
#include "io/descriptor.hpp"

namespace needlework {

namespace {

/// A new file, which is removed again unless it is kept.
class TemporaryFile {
public:
    TemporaryFile(std::string stem, sys::Readers readers)
        : path_(std::move(stem)), file_(sys::create_unique(path_, readers)), removes_(file_) {}
    TemporaryFile(const TemporaryFile&) = delete;
    TemporaryFile& operator=(const TemporaryFile&) = delete;
    ~TemporaryFile() {
        file_.close();
        if (removes_) sys::remove(path_);
    }

    const std::string& path() const { return path_; }
    Descriptor& file() { return file_; }
    void keep() { removes_ = false; }

private:
    std::string path_;
    Descriptor file_;
    bool removes_;
};

/// Makes `content` all that the file holds, and waits until it is on the disk.
void store(sys::File file, const Content& content, const std::string& name) {
    if (!sys::seek(file, 0)) throw system_failure(name, errno);
    FileSink sink(file, name);
    content(sink);
    const std::int64_t end = sys::tell(file);
    if (end < 0 || !sys::resize(file, static_cast<uint64_t>(end)) || !sys::sync(file)) {
        throw system_failure(name, errno);
    }
}

/// Returns 0, or the error that stops a new file from taking the place of `old`, which may be none.
int replace_by_renaming(const std::string& target, const Descriptor& old, const Content& content,
                        const std::string& name) {
    TemporaryFile replacement(sys::folder_of(target) + ".needlework-",
                              old ? sys::Readers::owner : sys::Readers::usual);
    if (!replacement.file()) return errno;
    if (old && !sys::copy_attributes(old.get(), replacement.file().get())) return EPERM;
    store(replacement.file().get(), content, name);
    if (!replacement.file().close()) throw system_failure(name, errno);
    if (!sys::rename(replacement.path(), target)) return errno;
    replacement.keep();
    sys::sync_name(target);
    return 0;
}

/// Stores `content` beside the target, under a name that recalls the target's.
void make_copy(std::optional<TemporaryFile>& copy, const std::string& target,
               const Content& content, const std::string& name) {
    constexpr size_t longest_name = 200;  // leaves room for the ending
    const std::string folder = sys::folder_of(target);
    const bool is_long = target.size() - folder.size() > longest_name;
    try {
        copy.emplace((is_long ? folder : target + ".") + "needlework-", sys::Readers::owner);
        if (!copy->file()) throw system_failure(name, errno);
        store(copy->file().get(), content, name);
    } catch (const Failure& failure) {
        throw Failure(std::string(failure.what()) +
                      "; no safety copy could be made beside it, so the file is unchanged");
    }
    sys::sync_name(copy->path());
}

void write_in_place(const std::string& target, Descriptor& file, const Content& content,
                    const std::string& name) {
    const Descriptor old(sys::open(name, sys::Access::read));
    if (!old && errno != EACCES) throw system_failure(name, errno);
    // Of a file that we may write but not read, only the new content can be kept.
    const Content old_content = [&](Sink& to) { copy_file(old.get(), to, name); };
    std::optional<TemporaryFile> copy;
    make_copy(copy, target, old ? old_content : content, name);
    try {
        store(file.get(), content, name);
        if (!file.close()) throw system_failure(name, errno);
    } catch (const std::exception& error) {
        copy->keep();
        const std::string message = std::string(error.what()) + "; a copy of " +
                                    (old ? "the old file" : "the answer") + " is in " +
                                    copy->path();
        try {
            const Content saved = [&](Sink& to) { copy_file(copy->file().get(), to, name); };
            if (file) store(file.get(), saved, name);
        } catch (const Failure&) {
            throw Failure(message + ", and the file itself is damaged");
        }
        throw Failure(message);
    }
}

}  // namespace

void replace_file(const std::string& path, const Content& content) {
    Descriptor old(sys::open(path, sys::Access::overwrite));
    if (!old && errno != ENOENT) throw system_failure(path, errno);
    const std::string target = sys::follow_links(path);
    if (!old) {
        if (const int error = replace_by_renaming(target, old, content, path))
            throw system_failure(path, error);
    } else if (sys::is_stream(old.get())) {
        throw Failure(path + ": it is no longer a regular file");
    } else if (!sys::is_only_name(target, old.get()) ||
               replace_by_renaming(target, old, content, path) != 0) {
        write_in_place(target, old, content, path);
    }
}

void copy_file(sys::File from, Sink& to, const std::string& name) {
    if (!sys::seek(from, 0)) throw system_failure(name, errno);
    std::string block(block_size, '\0');
    while (const std::ptrdiff_t count = sys::read(from, block.data(), block.size())) {
        if (count < 0) throw system_failure(name, errno);
        to.write({block.data(), static_cast<size_t>(count)});
    }
}

}  // namespace needlework
