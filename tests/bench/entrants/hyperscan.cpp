#include <hs/hs.h>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <string>
#include <vector>

#include "peer.hpp"

namespace {

hs_database_t* compile_literals(const std::vector<std::string_view>& patterns) {
    std::vector<const char*> starts;
    std::vector<std::size_t> sizes;
    for (const std::string_view pattern : patterns) {
        starts.push_back(pattern.data());
        sizes.push_back(pattern.size());
    }
    const std::vector<unsigned> flags(patterns.size());
    std::vector<unsigned> ids(patterns.size());
    std::iota(ids.begin(), ids.end(), 0U);
    hs_database_t* database = nullptr;
    hs_compile_error_t* error = nullptr;
    hs_compile_lit_multi(starts.data(), flags.data(), ids.data(), sizes.data(),
                         static_cast<unsigned>(ids.size()), HS_MODE_BLOCK, nullptr, &database,
                         &error);
    return database;
}

/// Calls `found(index, end)` for each match.
template <class Found>
void scan(const hs_database_t* database, std::string_view text, Found found) {
    const auto on_match = [](unsigned id, unsigned long long /*from*/, unsigned long long to,
                             unsigned /*flags*/, void* context) {
        (*static_cast<Found*>(context))(id, static_cast<std::size_t>(to));
        return 0;
    };
    hs_scratch_t* scratch = nullptr;
    if (hs_alloc_scratch(database, &scratch) != HS_SUCCESS ||
        hs_scan(database, text.data(), static_cast<unsigned>(text.size()), 0, scratch, on_match,
                &found) != HS_SUCCESS) {
        std::exit(2);
    }
}

int count(const hs_database_t* database, std::string_view text) {
    std::size_t total = 0;
    scan(database, text, [&](unsigned /*id*/, std::size_t /*end*/) { ++total; });
    return peer::print_count(total);
}

/// The pattern has only letters, and ? for a joker.
int count_with_jokers() {
    peer::MappedInput input;
    const std::string_view text = input.line();
    std::string expression(input.line());
    std::replace(expression.begin(), expression.end(), '?', '.');
    const unsigned flags = HS_FLAG_DOTALL | ((expression[0] & 0x80) != 0 ? HS_FLAG_UTF8 : 0);
    hs_database_t* database = nullptr;
    hs_compile_error_t* error = nullptr;
    hs_compile(expression.c_str(), flags, HS_MODE_BLOCK, nullptr, &database, &error);
    return count(database, text);
}

int search_set(bool is_counted) {
    peer::MappedInput input;
    const std::string_view text = input.line();
    std::vector<std::string_view> patterns(std::stoul(std::string(input.line())));
    for (std::string_view& pattern : patterns) pattern = input.line();
    if (is_counted) return count(compile_literals(patterns), text);
    std::vector<std::uint64_t> matches;
    scan(compile_literals(patterns), text, [&](unsigned id, std::size_t end) {
        matches.push_back(std::uint64_t{end + 1 - patterns[id].size()} << 32 | (id + 1));
    });
    std::sort(matches.begin(), matches.end());
    for (const std::uint64_t match : matches) {
        peer::out.number(match >> 32);
        peer::out.put(' ');
        peer::out.number(match & 0xFFFFFFFF);
        peer::out.put('\n');
    }
    peer::out.flush();
    return 0;
}

}  // namespace

int main(int argc, char** argv) {
    if (argc < 2) return 2;
    if (std::string_view(argv[1]) == "set") return search_set(argc > 2);
    if (std::string_view(argv[1]) == "jokers") return count_with_jokers();
    return peer::search(
        argc, argv, [](std::string_view pattern, std::string_view text, auto found) {
            scan(compile_literals({pattern}), text,
                 [&](unsigned /*id*/, std::size_t end) { found(end - pattern.size()); });
        });
}
