#include "support/shell.hpp"

#include <doctest/doctest.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <sstream>

namespace support {

namespace fs = std::filesystem;

std::string read_file(const fs::path& path) {
    const std::ifstream file(path, std::ios::binary);
    REQUIRE_MESSAGE(file.is_open(), "cannot read ", path.string());
    std::ostringstream bytes;
    bytes << file.rdbuf();
    return bytes.str();
}

fs::path build_folder() {
    const char* const given = std::getenv("NEEDLEWORK_BUILD");
    return fs::absolute(given == nullptr ? "build" : given);
}

Shell::Shell() {
    std::string name = fs::temp_directory_path() / "needlework-test-XXXXXX";
    REQUIRE(mkdtemp(name.data()) != nullptr);
    root_ = name;
    fs::create_directory(root_ / "work");
    fs::create_directory_symlink(build_folder(), root_ / "work/build");
}

Shell::~Shell() {
    std::error_code ignored;
    fs::remove_all(root_, ignored);
}

Result Shell::run(const std::string& command, const std::string& input) const {
    write("../in", input);
    write("../script", command + "\n");
    const std::string line =
        "cd '" + (root_ / "work").string() +
        "' && PATH=\"$PWD/build:$PATH\" sh ../script < ../in > ../out 2> ../err";
    const int status = std::system(line.c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read("../out"), read("../err")};
}

std::filesystem::path Shell::path(const std::string& name) const { return root_ / "work" / name; }

void Shell::write(const std::string& name, const std::string& bytes) const {
    std::ofstream(path(name), std::ios::binary) << bytes;
}

std::string Shell::read(const std::string& name) const { return read_file(path(name)); }

void check_cases(const std::vector<Case>& cases) {
    const Shell shell;
    for (const Case& expected : cases) {
        for (const std::string& command :
             {expected.command, "cat 2> /dev/null | (" + expected.command + ")"}) {
            const Result result = shell.run(command, expected.input);
            INFO(command, " < ", expected.input.substr(0, 80), "\nsaid: ", result.err);
            CHECK(result.status == expected.status);
            CHECK(result.out.substr(0, 500) == expected.out.substr(0, 500));
            CHECK(bool{result.out == expected.out});
            CHECK(result.err.find(expected.message) != std::string::npos);
            CHECK(std::count(result.err.begin(), result.err.end(), '\n') ==
                  (expected.message.empty() ? 0 : 1));
        }
    }
}

}  // namespace support
