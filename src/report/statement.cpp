#include "report/statement.hpp"

#include <stdexcept>

namespace report {

namespace {

using judge::Problem;
using judge::Shape;
using judge::Symbols;

struct Wording {
    std::string_view formats;
    const char *english, *russian;
};

// clang-format off
/// The tasks that are not to find every match.
constexpr Wording task_wordings[] = {
    {"leti-overlaps", "Count the states of the automaton of a set of patterns, and find the matches in a text that overlap another.", "Определить число вершин автомата для набора образцов и найти в тексте вхождения, которые пересекаются с другими."},
    {"leti-chains", "In the automaton of a set of patterns, find the longest chains of suffix links and of output links.", "В автомате для набора образцов найти длины самых длинных цепочек суффиксных и конечных ссылок."},
    {"leti.no-overlap", "Find matches of a set of patterns in a text that do not overlap, and leave room for no other.", "Найти в тексте непересекающиеся вхождения образцов из набора, к которым нельзя добавить ещё одно."},
    {"leti-cut", "Find the most edges that leave a state of the patterns' trie, and cut all their matches out of a text.", "Найти наибольшее число дуг, исходящих из одной вершины бора образцов, и вырезать из текста все их вхождения."},
    {"cses-1753", "Count the matches of a pattern in a text.", "Подсчитать вхождения образца в текст."},
    {"cses-2102", "Tell which of the patterns occur in a text.", "Для каждого образца определить, входит ли он в текст."},
    {"cses-2103", "Count the matches of each pattern in a text.", "Подсчитать вхождения каждого образца в текст."},
    {"cses-2104", "Find the first match of each pattern in a text.", "Найти первое вхождение каждого образца в текст."},
    {"cses-1732", "Find the borders of a string: its proper prefixes that are also its suffixes.", "Найти грани строки — её собственные префиксы, которые являются и суффиксами."},
    {"cses-1733", "Find the periods of a string: the prefixes whose repetition gives it. The last repetition may be cut short.", "Найти периоды строки — префиксы, повторением которых она получается. Последнее повторение может быть неполным."},
    {"itmo-prefix", "Compute the prefix function of a string.", "Вычислить префикс-функцию строки."},
    {"itmo-z yosupo-zalgorithm", "Compute the Z function of a string.", "Вычислить Z-функцию строки."},
    {"timus-1423", "Find how many times the last character of S must be moved to its front to give T.", "Определить, сколько раз нужно переставить последний символ строки S в её начало, чтобы получить строку T."}};

constexpr Wording outputs[] = {
    {"leti", "The starts of the matches, counted from 0, with commas between them; or -1 if there is none.", "Индексы начал вхождений (с нуля) через запятую или -1, если вхождений нет."},
    {"shift", "The least index, from 0, at which B begins in A; or -1 if B is no shift of A.", "Наименьший индекс (с нуля), с которого строка B начинается в A, или -1, если B не является сдвигом A."},
    {"timus-1423", "That number, or -1 if there is none.", "Искомое число или -1, если его не существует."},
    {"mai mai-pattern-first", "The start of each match, counted from 0, on a line of its own.", "Индекс начала каждого вхождения (с нуля) на отдельной строке."},
    {"tokens", "For each match, a line with the number of the text's line on which it starts and its place in that line. Both count from 1, and a comma is between them.", "Для каждого вхождения на отдельной строке через запятую: номер строки текста, в которой оно начинается, и его номер в этой строке. Нумерация с единицы."},
    {"token-set", "For each match, a line with the number of the text's line on which it starts, its place in that line, and the pattern's number. All count from 1, and commas are between them.", "Для каждого вхождения на отдельной строке через запятую: номер строки текста, в которой оно начинается, его номер в этой строке и номер образца. Нумерация с единицы."},
    {"cses-1753", "The number of matches.", "Число вхождений."},
    {"acmp-202 kattis-stringmatching", "A line with the starts of the matches, counted from 0.", "Строка с индексами начал вхождений (с нуля) через пробел."},
    {"rosalind-subs", "A line with the starts of the matches, counted from 1.", "Строка с позициями вхождений (с единицы) через пробел."},
    {"boj-1786 itmo-search", "The number of matches, and then a line with their starts, counted from 1.", "Число вхождений, а на следующей строке их позиции (с единицы) через пробел."},
    {"luogu-p3375", "The start of each match, counted from 1, on a line of its own; then a line with the pattern's prefix function.", "Позиция каждого вхождения (с единицы) на отдельной строке, затем строка со значениями префикс-функции образца."},
    {"cses-1732 cses-1733", "Their lengths in ascending order, on one line.", "Их длины по возрастанию через пробел."},
    {"itmo-prefix", "Its values, on one line.", "Её значения через пробел."},
    {"itmo-z", "Its values from the second on, on one line.", "Её значения, начиная со второго, через пробел."},
    {"yosupo-zalgorithm", "Its values, on one line; the first is the string's length.", "Её значения через пробел; первое равно длине строки."},
    {"spbu", "For each match, a line with its start, counted from 1, and its pattern. They go in the order of the starts, and then of the list.", "Для каждого вхождения на отдельной строке: его позиция (с единицы) и образец. Строки упорядочены по позиции, затем по порядку образцов."},
    {"set leti.no-overlap", "For each match, a line with its start and its pattern's number, both counted from 1. They are sorted by the start, and then by the number.", "Для каждого вхождения на отдельной строке: его позиция и номер образца (с единицы). Строки упорядочены по позиции, затем по номеру."},
    {"leti-overlaps", "The number of states, with the root. Then, for each such match, a line with its start and its pattern's number, both counted from 1, in ascending order.", "Число вершин вместе с корнем. Затем для каждого такого вхождения на отдельной строке: его позиция и номер образца (с единицы), по возрастанию."},
    {"leti-chains", "The lengths of the two chains, on one line.", "Длины двух цепочек через пробел."},
    {"leti-cut", "That number, and then a line with what is left of the text.", "Искомое число, а на следующей строке остаток текста."},
    {"leti-joker leti-joker-except", "The start of each match, counted from 1, on a line of its own.", "Позиция каждого вхождения (с единицы) на отдельной строке."},
    {"cses-2102", "For each pattern, a line with YES or NO.", "Для каждого образца на отдельной строке YES или NO."},
    {"cses-2103", "For each pattern, a line with that number.", "Для каждого образца на отдельной строке число вхождений."},
    {"cses-2104", "For each pattern, a line with that start, counted from 1, or -1.", "Для каждого образца на отдельной строке позиция (с единицы) или -1."},
    {"kattis-stringmultimatching", "For each pattern, a line with its starts, counted from 0.", "Для каждого образца строка с индексами начал вхождений (с нуля) через пробел."}};
// clang-format on

/// The format's name, unless other tasks have the same or many share their wording.
std::string_view key_of(const Problem& problem) {
    if (problem.has_tokens()) return problem.patterns > 1 ? "token-set" : "tokens";
    if (problem.format != "leti" || problem.shape == Shape::pattern_text) return problem.format;
    return problem.is_shift() ? "shift" : "set";
}

template <class Wordings>
Phrase wording_in(const Wordings& wordings, const Problem& problem) {
    for (const Wording& row : wordings) {
        if (judge::is_listed(key_of(problem), row.formats)) return {row.english, row.russian};
    }
    return {};
}

Phrase task_in_words(const Problem& problem) {
    if (Phrase special = wording_in(task_wordings, problem); !special.empty()) return special;
    if (problem.is_shift())
        return {"Tell whether a string B is a cyclic shift of a string A.",
                "Определить, является ли строка B циклическим сдвигом строки A."};
    Phrase task = problem.patterns > 1 ? Phrase("Find every match of a set of patterns in a text.",
                                                "Найти в тексте все вхождения образцов из набора.")
                                       : Phrase("Find every match of a pattern in a text.",
                                                "Найти все вхождения образца в текст.");
    if (problem.has(judge::has_jokers)) {
        task = task +
               Phrase(" The pattern has jokers, each of which stands for any one symbol",
                      " В образце есть джокеры; каждый заменяет один любой символ") +
               (problem.has(judge::has_exception)
                    ? Phrase(" but a forbidden one.", ", кроме запрещённого.")
                    : ".");
    }
    if (problem.symbols == Symbols::words)
        return task + Phrase(" The symbols are words, whose letter case does not matter.",
                             " Символами служат слова, регистр букв в них не важен.");
    return problem.has_tokens()
               ? task + Phrase(" The symbols are numbers.", " Символами служат числа.")
               : task;
}

Phrase lines_of_input(const Problem& problem) {
    switch (problem.shape) {
    case Shape::pattern_text:
        if (!problem.has_tokens())
            return {"A line with the pattern, and a line with the text.",
                    "В первой строке образец, во второй текст."};
        return Phrase("A line with the pattern, and then the text to the end of the input.",
                      "В первой строке образец, затем до конца ввода текст.") +
               (problem.has(judge::has_jokers) ? Phrase(" The joker is a question mark.",
                                                        " Джокер обозначается знаком вопроса.")
                                               : "");
    case Shape::text_pattern:
        return {"A line with the text, and a line with the pattern.",
                "В первой строке текст, во второй образец."};
    case Shape::string_only: return {"The string.", "Одна строка."};
    case Shape::two_strings:
        return {"A line with A, and a line with B.", "В первой строке A, во второй B."};
    case Shape::sized_strings:
        return {"The length of the strings, S and T, a line each.",
                "В первой строке длина строк, во второй S, в третьей T."};
    case Shape::text_list:
        return {"A line with the text, and then a pattern on each line.",
                "В первой строке текст, в каждой следующей по образцу."};
    case Shape::text_set:
        return {
            "The text, the number of patterns and the patterns, a line each.",
            "В первой строке текст, во второй число образцов, затем образцы по одному на строке."};
    case Shape::set_text:
        return {"The number of patterns, the patterns and the text, a line each.",
                "Число образцов, образцы и текст, каждое на своей строке."};
    case Shape::list_gap_text:
        return {"A pattern on each line, an empty line, and then the text to the end of the input.",
                "Образцы по одному на строке, пустая строка, затем до конца ввода текст."};
    default:
        return Phrase("The text, the pattern and the joker, a line each.",
                      "В первой строке текст, во второй образец, в третьей символ джокера.") +
               (problem.has(judge::has_exception)
                    ? Phrase(" The forbidden letter follows.", " В четвёртой запрещённый символ.")
                    : "");
    }
}

Phrase alphabet_of(const Problem& problem) {
    const auto has = [&](char c) { return problem.alphabet.find(c) != std::string::npos; };
    if (problem.symbols == Symbols::words)
        return {"A word has up to 16 Latin letters. ",
                "Слово состоит не более чем из 16 латинских букв. "};
    if (problem.has_tokens())
        return Phrase("Numbers are from 0 to ", "Числа лежат в пределах от 0 до ") +
               grouped(4'294'967'295) + ". ";
    if (problem.has(judge::open_alphabet)) return {};
    const Phrase letters =
        has('\xFF')
            ? Phrase("the characters with the codes 33 to 255", "символы с кодами от 33 до 255")
        : has('#') ? Phrase("printable ASCII", "печатные символы ASCII")
        : has(' ') ? Phrase("Latin letters and the space", "латинские буквы и пробел")
        : !has('A') ? Phrase("small Latin letters", "строчные латинские буквы")
        : has('a')  ? Phrase("Latin letters", "латинские буквы")
        : has('Z') ? Phrase("capital Latin letters", "заглавные латинские буквы")
        : has('N') ? Phrase("A, C, G, T, N")
                   : Phrase("A, C, G, T");
    return Phrase("The alphabet is ", "Алфавит: ") + letters + ". ";
}

Phrase sizes_in_words(const Problem& problem) {
    if (problem.has(judge::own_limits))
        return {"No limit is set on the sizes.", "Размеры не ограничены."};
    if (problem.has(judge::own_pattern_limit))
        return {"The input has at most 5 MB.", "Объём ввода не больше 5 МБ."};
    if (problem.patterns == 0 || problem.is_shift())
        return Phrase("A string's length is at most ", "Длина строки не больше ") +
               grouped(problem.text) + ".";
    const Phrase lengths = Phrase("The text's length is at most ", "Длина текста не больше ") +
                           grouped(problem.text) +
                           Phrase(", and a pattern's at most ", ", длина образца не больше ") +
                           grouped(problem.pattern);
    if (problem.patterns == 1) return lengths + ".";
    const bool has_total = problem.total < problem.patterns * problem.pattern;
    return lengths + Phrase(". There are at most ", ". Число образцов не больше ") +
           grouped(problem.patterns) + Phrase(" patterns", "") +
           (has_total ? Phrase(", with a total length of at most ", ", их общая длина не больше ") +
                            grouped(problem.total)
                      : "") +
           ".";
}

}  // namespace

Statement statement_of(const Problem& problem) {
    Statement statement{task_in_words(problem), lines_of_input(problem),
                        wording_in(outputs, problem),
                        alphabet_of(problem) + sizes_in_words(problem)};
    if (statement.output.empty()) throw std::logic_error(problem.name + " has no statement");
    if (problem.has(judge::has_cases))
        statement.input =
            statement.input + Phrase(" Such cases follow one another to the end of the input.",
                                     " Такие наборы идут друг за другом до конца ввода.");
    if (problem.megabytes > 0)
        statement.limits = statement.limits + Phrase(" The memory limit is ", " Память: ") +
                           shortest(problem.megabytes) + Phrase(" MB.", " МБ.");
    return statement;
}

}  // namespace report
