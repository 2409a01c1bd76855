#include "judge/headlines.hpp"

#include <cstring>

#include "judge/display.hpp"

namespace judge {

namespace {

Phrase name_of(SilentCase silent) {
    switch (silent) {
    case SilentCase::repeated_patterns: return {"repeated patterns", "повторяющихся образцах"};
    case SilentCase::jokers_alone:
        return {"a pattern of jokers alone", "образце из одних джокеров"};
    case SilentCase::no_line_end:
        return {"a last line with no line end", "последней строке без перевода строки"};
    case SilentCase::end_blanks: return {"blanks at a line's end", "пробелах в конце строки"};
    default: return {"the size of the input, which is only our choice", "размере входных данных"};
    }
}

/// An exit status of 139 is a signal's only to a shell, which then says so itself.
Phrase cause_of_crash(const Run& run) {
    if (run.signal != 0) return strsignal(run.signal);
    return Phrase("exit status ", "код возврата ") + std::to_string(run.status);
}

}  // namespace

Phrase name_of(Verdict verdict) {
    switch (verdict) {
    case Verdict::accepted: return {"Accepted", "Решение принято"};
    case Verdict::wrong_answer: return {"Wrong answer", "Неверный ответ"};
    case Verdict::time_limit: return {"Time limit", "Превышено время"};
    case Verdict::runtime_error: return {"Runtime error", "Ошибка выполнения"};
    case Verdict::compile_error: return {"Compile error", "Ошибка компиляции"};
    default: return {"Extra output", "Лишний вывод"};
    }
}

Phrase headline(const Failure& failure, const Findings& findings) {
    const Trial& trial = failure.trial;
    Phrase line = name_of(trial.verdict) + Phrase(" on test ", " на тесте ") + failure.test;
    if (trial.silent != SilentCase::none) {
        line =
            Phrase("Warning: the statement is silent on ",
                   "Предупреждение: условие ничего не говорит о ") +
            name_of(trial.silent) +
            Phrase(", and there the program ", ", и в этом случае программа ") +
            (trial.verdict == Verdict::wrong_answer
                 ? Phrase("gives another answer", "даёт другой ответ")
             : trial.verdict == Verdict::time_limit ? Phrase("hangs", "зависает")
                                                    : Phrase("crashes", "завершается с ошибкой"));
    }
    if (trial.run.end == Run::End::timed_out)
        line = line + Phrase(": stopped after ", ": остановлена через ") +
               seconds(shortest(findings.time_limit));
    if (trial.run.end == Run::End::timed_out && trial.verdict == Verdict::extra_output)
        line = line + Phrase(", while printing a trace", " при печати промежуточных данных");
    if (trial.run.end == Run::End::flooded)
        line = line + Phrase(": stopped for printing far too much",
                             ": остановлена из-за слишком длинного вывода");
    return trial.verdict == Verdict::runtime_error ? line + ": " + cause_of_crash(trial.run) : line;
}

Phrase accepted_headline(const Findings& findings) {
    const std::string tests = std::to_string(findings.tests);
    return name_of(Verdict::accepted) +
           Phrase(": " + tests + " tests; the slowest, ",
                  ". Пройдено тестов: " + tests + "; самый долгий, ") +
           findings.slowest + Phrase(", took ", ", занял ") +
           seconds(fixed(findings.slowest_seconds, 2));
}

Phrase inside_headline(const Findings& findings) {
    const std::string right = std::to_string(findings.right_inside);
    const std::string unclear = std::to_string(findings.unclear_inside);
    if (findings.fault) return {};
    if (!findings.finder) {
        return {"The answers are right on the small tests. The speed of the search is not known",
                "На малых тестах ответы верны. Скорость поиска не проверена"};
    }
    if (findings.right_inside == 0) {
        return {"The answer cannot be told from the rest of the output, so it is not checked",
                "Ответ нельзя отделить от остального вывода, поэтому он не проверен"};
    }
    if (findings.unclear_inside == 0) {
        return {"The answer inside the output is right on all " + right + " small tests",
                "Ответ внутри вывода верен на всех малых тестах (" + right + ")"};
    }
    return {"The answer inside the output is right on " + right + " small tests, and on " +
                unclear + " it cannot be told from the rest",
            "Малых тестов с верным ответом внутри вывода: " + right +
                "; тестов, где его нельзя отделить от остального: " + unclear};
}

Phrase files_headline(const NamedFiles& files) {
    if (files.inputs.empty() && files.output.empty()) return {};
    std::string inputs;
    for (const std::string& name : files.inputs)
        inputs += (inputs.empty() ? "" : ", ") + escaped(name, 100);
    const std::string output = files.output.empty() ? "stdout" : escaped(files.output, 100);
    return Phrase("Files: the input is read from ", "Файлы: входные данные читаются из ") +
           (inputs.empty() ? "stdin" : inputs) +
           Phrase(", and the answer is taken from ", ", ответ берётся из ") + output;
}

}  // namespace judge
