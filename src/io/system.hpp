// Every call to the operating system. system_posix.cpp and system_windows.cpp each define them all.
// Paths are UTF-8 on Windows. A call that fails returns -1 or false, and sets errno.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace needlework::sys {

using File = int;
constexpr File standard_input = 0, standard_output = 1, standard_error = 2;

/// Makes the standard streams carry plain bytes, a closed pipe or a size limit fail the write in
/// place of killing the process, and the heap fast. Returns the arguments after the program's name.
std::vector<std::string> start(int argc, char** argv);

/// Asks for huge pages under a block from malloc. It changes nothing but the speed.
void advise_huge_pages(void* block);

enum class Access { read, overwrite, create, create_new };

/// It never empties the file, and never returns the number of a standard stream that is closed.
File open(const std::string& path, Access access);

/// A nameless file to write and read back: beside `path` if it can be, or else a temporary one.
File open_scratch(const std::string& path);

/// The file, already open for writing, that a path such as /dev/stdout stands for, or -1.
File file_named_by(const std::string& path);

bool close(File file);
void remove(const std::string& path);

/// Both go on after a signal, and wait for a file that is not ready.
std::ptrdiff_t read(File file, char* to, std::size_t size);
std::ptrdiff_t write(File file, std::string_view bytes);

/// None unless it is a regular file.
std::optional<std::uint64_t> size(File file);
std::int64_t tell(File file);
bool seek(File file, std::uint64_t offset);
bool resize(File file, std::uint64_t size);
bool sync(File file);

bool is_same_regular_file(File a, File b);
bool is_terminal(File file);

/// Whether it is a terminal that takes colour codes, which it is then made to.
bool takes_colour(File file);

/// From now on Ctrl-C and the like do not end the process.
void ignore_interrupts();

}  // namespace needlework::sys
