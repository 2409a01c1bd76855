#include "judge/support/files.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace judge {

std::string read_file(const fs::path& path) {
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    return bytes.str();
}

void write_file(const fs::path& path, const std::string& bytes) {
    fs::create_directories(path.parent_path());
    if (!(std::ofstream(path, std::ios::binary) << bytes << std::flush))
        throw std::runtime_error("cannot write " + path.string());
}

void replace_file(const fs::path& path, const std::string& bytes) {
    const fs::path temporary_file = path.string() + "." + std::to_string(getpid());
    write_file(temporary_file, bytes);
    fs::rename(temporary_file, path);
}

bool is_file(const fs::path& path) {
    std::error_code ignored;
    return fs::is_regular_file(path, ignored);
}

bool is_folder(const fs::path& path) {
    std::error_code ignored;
    return fs::is_directory(path, ignored);
}

fs::path real_path(const fs::path& path) {
    const fs::path real = fs::weakly_canonical(fs::current_path() / path);
    return real.has_filename() ? real : real.parent_path();
}

TemporaryFolder::TemporaryFolder() {
    std::string name = (real_path(fs::temp_directory_path()) / "needlework-XXXXXX").string();
    if (mkdtemp(name.data()) == nullptr)
        throw std::system_error(errno, std::generic_category(), name);
    path_ = name;
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);  // it follows no link
}

}  // namespace judge
