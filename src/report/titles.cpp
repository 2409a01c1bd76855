#include "report/titles.hpp"

#include <stdexcept>

namespace report {

namespace {

/// The task of a format that asks for more, or for less, than a list of the matches.
Phrase special_task_of(std::string_view format) {
    struct Row {
        std::string_view format;
        const char *english, *russian;
    };
    // clang-format off
    constexpr Row rows[] = {
        {"leti-joker-except", "a joker that spares one letter", "джокер с запрещённым символом"},
        {"leti-overlaps",     "the automaton's size, and overlapping matches", "число вершин автомата и пересекающиеся вхождения"},
        {"leti-chains",       "the longest chains of suffix and output links", "самые длинные цепочки суффиксных и конечных ссылок"},
        {"leti.no-overlap",   "matches that do not overlap", "поиск непересекающихся вхождений"},
        {"leti-cut",          "cutting the matches out of a text", "вырезание вхождений из текста"},
        {"cses-1753",         "counting a pattern's matches", "подсчёт вхождений образца"},
        {"cses-2102",         "which patterns occur in a text", "проверка вхождения образцов"},
        {"cses-2103",         "counting each pattern's matches", "подсчёт вхождений каждого образца"},
        {"cses-2104",         "each pattern's first match", "первое вхождение каждого образца"},
        {"cses-1732",         "the borders of a string", "грани строки"},
        {"cses-1733",         "the periods of a string", "периоды строки"},
        {"itmo-prefix",       "computing it for a string", "вычисление для строки"},
        {"itmo-z",            "the Z function of a string", "Z-функция строки"},
        {"yosupo-zalgorithm", "the Z function of a string", "Z-функция строки"}};
    // clang-format on
    for (const Row& row : rows) {
        if (row.format == format) return {row.english, row.russian};
    }
    return {};
}

Phrase task_of(const judge::Problem& problem) {
    if (Phrase special = special_task_of(problem.format); !special.empty()) return special;
    if (problem.patterns == 0) throw std::logic_error(problem.name + " has no title");
    if (problem.is_shift())
        return {"whether one string is a shift of another",
                "является ли одна строка сдвигом другой"};
    Phrase search = problem.has(judge::has_jokers)
                        ? Phrase("searching for a pattern with jokers", "поиск образца с джокерами")
                    : problem.patterns > 1
                        ? Phrase("searching for a set of patterns", "поиск набора образцов")
                        : Phrase("searching for one pattern", "поиск одного образца");
    switch (problem.symbols) {
    case judge::Symbols::words: return search + Phrase(" in a text of words", " в тексте из слов");
    case judge::Symbols::numbers:
        return search + Phrase(" in a text of numbers", " в тексте из чисел");
    default: return search;
    }
}

}  // namespace

Phrase algorithm_of(const judge::Problem& problem) {
    if (judge::ends_with(problem.name, ".apostolico-giancarlo"))
        return {"The Apostolico-Giancarlo algorithm", "Алгоритм Апостолико\u00A0— Джанкарло"};
    const std::string_view tool = problem.tool();
    if (tool == "kmp-find" && problem.patterns == 0)
        return {"The prefix function", "Префикс-функция"};
    if (tool == "kmp-find")
        return {"The Knuth-Morris-Pratt algorithm", "Алгоритм Кнута\u00A0— Морриса\u00A0— Пратта"};
    if (tool == "z-find") return {"The Z algorithm", "Z-алгоритм"};
    if (tool == "bm-find") return {"The Boyer-Moore algorithm", "Алгоритм Бойера\u00A0— Мура"};
    if (tool == "aho-find") return {"The Aho-Corasick algorithm", "Алгоритм Ахо\u00A0— Корасик"};
    return {"Cyclic shift", "Циклический сдвиг"};
}

Phrase title_of(const judge::Problem& problem) {
    return algorithm_of(problem) + ": " + task_of(problem);
}

}  // namespace report
