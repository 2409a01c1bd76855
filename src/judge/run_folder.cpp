#include "judge/run_folder.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>

#include "judge/files.hpp"
#include "judge/text.hpp"

namespace judge {

namespace {

namespace fs = std::filesystem;

/// An a.out is a program.
bool may_be_written(const fs::path& path, const std::vector<std::string>& own_names) {
    const auto is_same = [&](const fs::path& name) { return name.filename() == path.filename(); };
    const bool is_data =
        is_listed(in_small_letters(path.extension().string()), ".in .out .txt .log");
    return std::any_of(own_names.begin(), own_names.end(), is_same) ||
           (is_data && path.filename() != "a.out");
}

}  // namespace

RunFolder::RunFolder(std::size_t levels, const std::vector<std::string>& own_names) {
    std::string root = (fs::temp_directory_path() / "needlework-XXXXXX").string();
    if (mkdtemp(root.data()) == nullptr)
        throw std::system_error(errno, std::generic_category(), root);
    std::vector<fs::path> originals{fs::current_path()};
    while (originals.size() <= levels)
        originals.insert(originals.begin(), originals[0].parent_path());

    for (const fs::path& original : originals) {
        const fs::path name = original.has_filename() ? original.filename() : "root";
        const fs::path folder = folders_.empty() ? fs::path(root) : folders_.back() / name;
        if (!folders_.empty()) {
            fs::remove(folder);  // its link
            fs::create_directory(folder);
        }
        folders_.push_back(folder);
        std::error_code ignored;  // a folder above ours may be closed to us
        for (const fs::path& entry : fs::directory_iterator(original, ignored)) {
            if (!may_be_written(entry, own_names))
                fs::create_symlink(entry, folder / entry.filename(), ignored);
        }
    }
}

RunFolder::~RunFolder() {
    std::error_code ignored;
    fs::remove_all(folders_.front(), ignored);  // it follows no link
}

std::vector<std::string> RunFolder::new_files() const {
    std::vector<std::string> names;
    for (const fs::path& folder : folders_) {
        for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
            if (!entry.is_symlink() && entry.is_regular_file())
                names.push_back(entry.path().lexically_relative(path()).string());
        }
    }
    std::sort(names.begin(), names.end());
    return names;
}

void RunFolder::clear() const {
    for (const std::string& name : new_files()) fs::remove(path() / name);
}

}  // namespace judge
