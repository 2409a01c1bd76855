#include "judge/builder/stand_ins.hpp"

#include "judge/support/text.hpp"

namespace judge {

namespace {

/// The console's code page and colours, which mean nothing here.
constexpr std::string_view windows_header = R"(
#include <ctype.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
typedef void* HANDLE;
typedef int BOOL;
typedef unsigned UINT;
typedef unsigned short WORD;
typedef unsigned long DWORD;
#define TRUE 1
#define FALSE 0
#define CP_UTF8 65001
#define STD_OUTPUT_HANDLE 1
#define FOREGROUND_BLUE 1
#define FOREGROUND_GREEN 2
#define FOREGROUND_RED 4
#define FOREGROUND_INTENSITY 8
static int SetConsoleCP(unsigned page) { return 1; }
static int SetConsoleOutputCP(unsigned page) { return 1; }
static unsigned GetConsoleCP(void) { return CP_UTF8; }
static unsigned GetConsoleOutputCP(void) { return CP_UTF8; }
static HANDLE GetStdHandle(DWORD which) { return 0; }
static int SetConsoleTextAttribute(HANDLE console, WORD colours) { return 1; }
static void Sleep(DWORD milliseconds) {}
)";

/// Its keys come from the console, not from the input, and every one is Enter.
constexpr std::string_view conio_header = R"(
static int _getch(void) { return '\r'; }
static int getch(void) { return '\r'; }
static int _getche(void) { return '\r'; }
static int getche(void) { return '\r'; }
static int _kbhit(void) { return 1; }
static int kbhit(void) { return 1; }
static void clrscr(void) {}
)";

/// Visual Studio's own puts these in stdafx.h, and its users add the usual ones.
constexpr std::string_view precompiled_header = R"(
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define _tmain main
typedef char _TCHAR;
#ifdef __cplusplus
#include <algorithm>
#include <iostream>
#include <string>
#include <vector>
#endif
)";

std::string whole_library() {
    std::string text;
    for (const std::string_view name : split(
             "algorithm array bitset cassert cctype cfloat chrono cinttypes climits clocale cmath "
             "complex cstdarg cstddef cstdint cstdio cstdlib cstring ctime cwchar cwctype deque "
             "exception forward_list fstream functional iomanip iostream iterator limits list "
             "locale map memory mutex numeric queue random regex set sstream stack stdexcept "
             "string thread tuple type_traits unordered_map unordered_set utility valarray vector"))
        text += "#include <" + std::string(name) + ">\n";
    for (const std::string_view name : split("any bit charconv compare concepts numbers optional "
                                             "ranges span string_view variant")) {
        const std::string header = "<" + std::string(name) + ">";
        text += "#if __has_include(" + header + ")\n#include " + header + "\n#endif\n";
    }
    return text;
}

/// Windows takes a name in any case.
std::optional<std::string> stand_in_for(const std::string& header) {
    const std::string name = in_small_letters(header);
    if (name == "windows.h") return std::string(windows_header);
    if (name == "conio.h") return std::string(conio_header);
    if (is_listed(name, "stdafx.h pch.h tchar.h sdkddkver.h"))
        return std::string(precompiled_header);
    if (header == whole_library_header) return whole_library();
    return std::nullopt;
}

/// The header that a compiler's messages say is missing, as the source spells it.
std::optional<std::string> missing_header(std::string_view messages) {
    constexpr std::string_view error = "fatal error: ";
    for (std::string_view line : lines_of(messages)) {
        const std::size_t at = line.find(error);
        if (at == std::string_view::npos) continue;
        line.remove_prefix(at + error.size());
        if (const std::size_t end = line.find(": No such file"); end != std::string_view::npos)
            return std::string(line.substr(0, end));  // GCC
        if (const std::size_t end = line.find("' file not found"); end != std::string_view::npos)
            return std::string(line.substr(1, end - 1));  // Clang
    }
    return std::nullopt;
}

}  // namespace

std::optional<std::string> add_stand_in(std::string_view messages, const fs::path& folder) {
    std::optional<std::string> header = missing_header(messages);
    const std::optional<std::string> text = header ? stand_in_for(*header) : std::nullopt;
    if (!text || is_file(folder / *header)) return std::nullopt;
    // One guard serves every spelling of the name.
    std::string guard = "STAND_IN_FOR_" + in_small_letters(*header);
    std::replace_if(
        guard.begin(), guard.end(), [](char c) { return !is_letter(c); }, '_');
    write_file(folder / *header,
               "#ifndef " + guard + "\n#define " + guard + "\n" + *text + "#endif\n");
    return header;
}

}  // namespace judge
