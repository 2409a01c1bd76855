#if !defined(_WIN32)

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <climits>
#include <csignal>
#include <cstdlib>

#include "io/memory.hpp"
#include "io/system.hpp"

#if defined(__linux__) && defined(__GLIBC__)
#define NEEDLEWORK_HUGE_PAGES
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace needlework::sys {

namespace {

/// A run takes a millisecond or two, and touching a fresh 4 KiB page can cost 1% of that. So the
/// next allocations come from 2 MiB pages. Memory that is never used costs nothing.
void start_heap_on_huge_page() {
#if defined(NEEDLEWORK_HUGE_PAGES)
    ::mallopt(M_MMAP_THRESHOLD, heap_size + 4096);
    ::mallopt(M_TRIM_THRESHOLD, -1);
    // Grow the heap by one block, then keep only its part before the first huge page boundary.
    [[maybe_unused]] static void* volatile filler = nullptr;
    if (void* const block = std::malloc(heap_size)) {
        advise_huge_pages(block);
        filler =
            std::realloc(block, huge_page - reinterpret_cast<std::uintptr_t>(block) % huge_page);
    }
#endif
}

template <class Call>
ssize_t retried(File file, short event, Call call) {
    while (true) {
        const ssize_t count = call();
        if (count >= 0 || (errno != EINTR && errno != EAGAIN)) return count;
        pollfd waiting{file, event, 0};
        ::poll(&waiting, 1, -1);
    }
}

/// If a standard stream is closed, a new file gets its number, and would get its messages too.
File clear_of_standard_streams(File file) {
    if (file < 0 || file > standard_error) return file;
    const File moved = ::fcntl(file, F_DUPFD, standard_error + 1);
    ::close(file);
    return moved;
}

/// With its final slash.
std::string directory_of(const std::string& path) {
    const size_t slash = path.rfind('/');
    return slash == std::string::npos ? "./" : path.substr(0, slash + 1);
}

std::string real_path(const std::string& path) {
    std::array<char, PATH_MAX> buffer{};
    return ::realpath(path.c_str(), buffer.data()) == nullptr ? path : buffer.data();
}

}  // namespace

std::vector<std::string> start(int argc, char** argv) {
    start_heap_on_huge_page();
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    return {argv + std::min(argc, 1), argv + argc};
}

void advise_huge_pages([[maybe_unused]] void* block) {
#if defined(NEEDLEWORK_HUGE_PAGES)
    const size_t size = ::malloc_usable_size(block);
    const size_t into_page = reinterpret_cast<std::uintptr_t>(block) % 4096;
    if (size < huge_page) return;
    ::madvise(static_cast<char*>(block) - into_page, into_page + size, MADV_HUGEPAGE);
#endif
}

File open(const std::string& path, Access access) {
    constexpr std::array flags{O_RDONLY, O_WRONLY, O_WRONLY | O_CREAT, O_WRONLY | O_CREAT | O_EXCL};
    while (true) {
        const File file = ::open(path.c_str(), flags[static_cast<size_t>(access)] | O_NOCTTY, 0666);
        if (file >= 0 || errno != EINTR) return clear_of_standard_streams(file);
    }
}

File open_scratch(const std::string& path) {
    const char* const chosen = std::getenv("TMPDIR");
    for (std::string name :
         {directory_of(path), std::string(chosen == nullptr ? "/tmp" : chosen)}) {
        name += "/.needlework-XXXXXX";
        if (const File file = ::mkstemp(name.data()); file >= 0) {
            remove(name);
            return clear_of_standard_streams(file);
        }
    }
    return -1;
}

File file_named_by(const std::string& path) {
    constexpr int max_links = 40;
    std::array<char, PATH_MAX> link{};
    std::string at = path;
    for (int followed = 0; followed < max_links; ++followed) {
        const std::string directory = real_path(directory_of(at));
        if (directory == real_path("/dev/fd") || directory == real_path("/proc/thread-self/fd")) {
            File file = -1;
            const char* const end = at.data() + at.size();
            if (std::from_chars(at.data() + (at.rfind('/') + 1), end, file).ptr != end) return -1;
            const int flags = ::fcntl(file, F_GETFL);
            return flags >= 0 && (flags & O_ACCMODE) != O_RDONLY ? file : -1;
        }
        const ssize_t size = ::readlink(at.c_str(), link.data(), link.size());
        if (size <= 0) break;
        at = (link[0] == '/' ? "" : directory + "/") + std::string(link.data(), link.data() + size);
    }
    return -1;
}

bool close(File file) { return ::close(file) == 0; }

void remove(const std::string& path) { ::unlink(path.c_str()); }

std::ptrdiff_t read(File file, char* to, size_t size) {
    return retried(file, POLLIN, [=] { return ::read(file, to, size); });
}

std::ptrdiff_t write(File file, std::string_view bytes) {
    return retried(file, POLLOUT, [=] { return ::write(file, bytes.data(), bytes.size()); });
}

std::optional<std::uint64_t> size(File file) {
    struct stat status {};
    if (::fstat(file, &status) != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
    return status.st_size;
}

std::int64_t tell(File file) { return ::lseek(file, 0, SEEK_CUR); }

bool seek(File file, std::uint64_t offset) {
    return ::lseek(file, static_cast<off_t>(offset), SEEK_SET) >= 0;
}

bool resize(File file, std::uint64_t size) {
    return ::ftruncate(file, static_cast<off_t>(size)) == 0;
}

bool sync(File file) { return ::fsync(file) == 0 || errno == EINVAL; }

bool is_same_regular_file(File a, File b) {
    struct stat first {};
    struct stat second {};
    return ::fstat(a, &first) == 0 && S_ISREG(first.st_mode) && ::fstat(b, &second) == 0 &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

bool is_terminal(File file) { return ::isatty(file) == 1; }

bool takes_colour(File file) { return is_terminal(file); }

void ignore_interrupts() {
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) std::signal(signal, SIG_IGN);
}

}  // namespace needlework::sys

#endif
