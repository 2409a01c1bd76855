// Names, links and attributes of files on POSIX systems.
#if !defined(_WIN32)

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <charconv>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <map>

#include "io/system.hpp"

#if defined(__linux__)
#include <sys/xattr.h>
#elif defined(__APPLE__)
#include <copyfile.h>
#include <sys/acl.h>
#endif

namespace needlework::sys {

namespace {

/// If a standard stream is closed, a new file gets its number, and would get its messages too.
File clear_of_standard_streams(File file) {
    if (file < 0 || file > standard_error) return file;
    const File moved = ::fcntl(file, F_DUPFD_CLOEXEC, standard_error + 1);
    ::close(file);
    return moved;
}

/// Our own files are marked close-on-exec, which none that was inherited can be.
File open_own(const std::string& path, int flags, mode_t mode) {
    while (true) {
        const File file = ::open(path.c_str(), flags | O_NOCTTY | O_CLOEXEC, mode);
        if (file >= 0 || errno != EINTR) return clear_of_standard_streams(file);
    }
}

bool is_inherited(File file) { return ::fcntl(file, F_GETFD) == 0; }

std::string real_path(const std::string& path) {
    std::array<char, PATH_MAX> buffer{};
    return ::realpath(path.c_str(), buffer.data()) == nullptr ? path : buffer.data();
}

/// A path, and then each that it leads to by symbolic links.
std::vector<std::string> link_chain(const std::string& path) {
    constexpr size_t max_links = 40;
    std::vector<std::string> chain{path};
    std::array<char, PATH_MAX> buffer{};
    while (chain.size() <= max_links) {
        const ssize_t size = ::readlink(chain.back().c_str(), buffer.data(), buffer.size());
        if (size <= 0) break;
        const std::string link(buffer.data(), static_cast<size_t>(size));
        chain.push_back(link[0] == '/' ? link : folder_of(chain.back()) + link);
    }
    return chain;
}

/// The descriptor that a path such as /dev/fd/3 or /dev/stdout stands for, open or not.
std::optional<File> descriptor_in(const std::string& path) {
    for (const std::string& step : link_chain(path)) {
        const std::string folder = folder_of(step);
        const char* const end = step.data() + step.size();
        File file = -1;
        if (std::from_chars(step.data() + folder.size(), end, file).ptr != end || file < 0)
            continue;
        const std::string real = real_path(folder + ".");
        if (real == real_path("/dev/fd") || real == real_path("/proc/thread-self/fd")) return file;
    }
    return std::nullopt;
}

#if defined(__linux__)
using Attributes = std::map<std::string, std::string>;

/// None if some cannot be read. The ACL is one of them.
std::optional<Attributes> extended_attributes(File file) {
    constexpr size_t max_size = 65536;  // of a value, and of all the names
    std::string names(max_size, '\0');
    std::string value(max_size, '\0');
    const ssize_t size = ::flistxattr(file, names.data(), names.size());
    if (size < 0 && errno != ENOTSUP) return std::nullopt;
    Attributes attributes;
    for (const char* name = names.data(); name - names.data() < size;
         name += std::strlen(name) + 1) {
        const ssize_t length = ::fgetxattr(file, name, value.data(), value.size());
        if (length < 0) return std::nullopt;
        attributes[name] = value.substr(0, static_cast<size_t>(length));
    }
    return attributes;
}

bool copy_extended_attributes(File from, File to) {
    const std::optional<Attributes> wanted = extended_attributes(from);
    const std::optional<Attributes> inherited = extended_attributes(to);
    if (!wanted || !inherited) return false;
    for (const auto& [name, value] : *inherited) {
        if (wanted->count(name) == 0) ::fremovexattr(to, name.c_str());
    }
    for (const auto& [name, value] : *wanted) {
        ::fsetxattr(to, name.c_str(), value.data(), value.size(), 0);
    }
    return extended_attributes(to) == wanted;
}
#elif defined(__APPLE__)
/// Empty if the file has no ACL, and none if it cannot be read.
std::optional<std::string> acl_text(File file) {
    const acl_t acl = ::acl_get_fd_np(file, ACL_TYPE_EXTENDED);
    if (acl == nullptr)
        return errno == ENOENT || errno == ENOTSUP || errno == EOPNOTSUPP
                   ? std::optional<std::string>("")
                   : std::nullopt;
    std::optional<std::string> result;
    if (char* const text = ::acl_to_text(acl, nullptr)) {
        result = text;
        ::acl_free(text);
    }
    ::acl_free(acl);
    return result;
}

/// fcopyfile keeps the entries that `to` has inherited from its folder, so the result is checked.
bool copy_extended_attributes(File from, File to) {
    if (::fcopyfile(from, to, nullptr, COPYFILE_ACL | COPYFILE_XATTR) != 0) return false;
    const std::optional<std::string> wanted = acl_text(from);
    return wanted && acl_text(to) == wanted;
}
#else
/// There is no portable way to learn whether a file has an ACL.
bool copy_extended_attributes(File /*from*/, File /*to*/) { return false; }
#endif

}  // namespace

File open(const std::string& path, Access access) {
    if (const auto named = descriptor_in(path); named && !is_inherited(*named)) {
        errno = EBADF;
        return -1;
    }
    return open_own(path, access == Access::read ? O_RDONLY : O_WRONLY, 0);
}

File create_unique(std::string& path, Readers readers) {
    const std::string stem = path + std::to_string(::getpid()) + "-";
    for (unsigned number = 1;; ++number) {
        path = stem + std::to_string(number);
        const File file =
            open_own(path, O_RDWR | O_CREAT | O_EXCL, readers == Readers::owner ? 0600 : 0666);
        if (file >= 0 || errno != EEXIST) return file;
    }
}

File create_nameless(std::string path) {
    const File file = create_unique(path, Readers::owner);
    if (file >= 0) remove(path);
    return file;
}

std::string folder_of(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }

std::string follow_links(const std::string& path) { return link_chain(path).back(); }

File file_named_by(const std::string& path) {
    const std::optional<File> file = descriptor_in(path);
    if (!file || !is_inherited(*file)) return -1;
    return (::fcntl(*file, F_GETFL) & O_ACCMODE) == O_RDONLY ? -1 : *file;
}

bool is_only_name(const std::string& path, File file) {
    struct stat named {};
    struct stat opened {};
    return ::lstat(path.c_str(), &named) == 0 && ::fstat(file, &opened) == 0 &&
           named.st_dev == opened.st_dev && named.st_ino == opened.st_ino && named.st_nlink == 1;
}

bool copy_attributes(File from, File to) {
    struct stat wanted {};
    struct stat given {};
    if (::fstat(from, &wanted) != 0) return false;
    // Some file systems refuse these calls and some ignore them, so the result is what counts.
    [[maybe_unused]] const int ignored = ::fchown(to, wanted.st_uid, wanted.st_gid);
    if (!copy_extended_attributes(from, to)) return false;
    ::fchmod(to, wanted.st_mode & 07777);
    return ::fstat(to, &given) == 0 && given.st_mode == wanted.st_mode &&
           given.st_uid == wanted.st_uid && given.st_gid == wanted.st_gid;
}

bool rename(const std::string& from, const std::string& to) {
    return std::rename(from.c_str(), to.c_str()) == 0;
}

void sync_name(const std::string& path) {
    const File folder = open_own(folder_of(path) + ".", O_RDONLY, 0);
    if (folder < 0) return;
    sync(folder);
    close(folder);
}

void remove(const std::string& path) { ::unlink(path.c_str()); }

}  // namespace needlework::sys

#endif
