#include "judge/runner/work_folder.hpp"

#include <algorithm>
#include <chrono>

namespace judge {

fs::path place_of(const fs::path& original) {
    const fs::path folder = real_path(original.parent_path());
    return (folder / original.filename()).lexically_relative(real_path("."));
}

WorkFolder::WorkFolder(std::size_t levels_up) : path_(root_.path()) {
    for (std::size_t level = 0; level < levels_up; ++level) path_ /= "up";
    for (const fs::path& name : real_path(".").relative_path()) path_ /= name;
}

void WorkFolder::reset(const Copies& copies) {
    std::set<fs::path> folders, files;
    const auto want_folder = [&](fs::path folder) {
        for (; folder != root_.path(); folder = folder.parent_path()) folders.insert(folder);
    };
    want_folder(path_);
    std::map<fs::path, fs::path> originals;
    for (const auto& [place, original] : copies) {
        fs::path copy = (path_ / place).lexically_normal();
        if (!copy.has_filename()) copy = copy.parent_path();
        if (*copy.lexically_relative(root_.path()).begin() == "..") continue;
        const bool is_copied = is_file(original);
        want_folder(is_copied ? copy.parent_path() : copy);
        if (is_copied) originals[*files.insert(copy).first] = original;
    }
    remove_all_but(folders, files);
    std::error_code unreadable;  // the program then fails to open it, as it would the original
    for (const fs::path& folder : folders) fs::create_directory(folder, unreadable);
    for (const auto& [copy, original] : originals) {
        if (is_file(copy) || !fs::copy_file(original, copy, unreadable)) continue;
        // The copy is dated back, so that any write to it shows.
        fs::last_write_time(copy, fs::last_write_time(original) - std::chrono::hours(1));
        stamps_[copy] = {fs::file_size(copy), fs::last_write_time(copy)};
    }
}

std::vector<std::string> WorkFolder::written_files() const {
    std::vector<std::string> names;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(
             root_.path(), fs::directory_options::skip_permission_denied)) {
        if (!entry.is_symlink() && entry.is_regular_file() && !is_untouched(entry))
            names.push_back(entry.path().lexically_relative(path_).string());
    }
    std::sort(names.begin(), names.end());
    return names;
}

bool WorkFolder::is_untouched(const fs::directory_entry& entry) const {
    const auto stamp = stamps_.find(entry.path());
    return stamp != stamps_.end() && entry.is_regular_file() &&
           entry.file_size() == stamp->second.size && entry.last_write_time() == stamp->second.time;
}

void WorkFolder::remove_all_but(const std::set<fs::path>& folders,
                                const std::set<fs::path>& files) {
    std::vector<fs::path> unwanted;
    for (auto entry = fs::recursive_directory_iterator(root_.path());
         entry != fs::recursive_directory_iterator(); ++entry) {
        const bool is_kept = entry->is_directory()
                                 ? folders.count(entry->path()) > 0
                                 : files.count(entry->path()) > 0 && is_untouched(*entry);
        if (is_kept && !entry->is_symlink()) continue;
        unwanted.push_back(entry->path());
        entry.disable_recursion_pending();
    }
    for (const fs::path& path : unwanted) fs::remove_all(path);
}

}  // namespace judge
