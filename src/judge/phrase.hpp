// Words in English and in Russian. The judge speaks English, and a report is written in both.
#pragma once

#include <algorithm>
#include <iomanip>
#include <sstream>
#include <string>
#include <utility>

namespace judge {

enum class Tongue { english, russian };

struct Phrase {
    std::string english, russian;

    Phrase() = default;
    Phrase(std::string in_english, std::string in_russian)
        : english(std::move(in_english)), russian(std::move(in_russian)) {}
    /// The same in both, as a name is.
    Phrase(const std::string& both) : english(both), russian(both) {}
    Phrase(const char* both) : english(both), russian(both) {}

    const std::string& in(Tongue tongue) const {
        return tongue == Tongue::english ? english : russian;
    }
    bool empty() const { return english.empty(); }
};

inline Phrase operator+(const Phrase& a, const Phrase& b) {
    return {a.english + b.english, a.russian + b.russian};
}

/// Russian has a decimal comma.
inline Phrase decimal(const std::string& digits) {
    Phrase phrase(digits);
    std::replace(phrase.russian.begin(), phrase.russian.end(), '.', ',');
    return phrase;
}

inline Phrase fixed(double value, int decimals) {
    std::ostringstream text;
    text << std::fixed << std::setprecision(decimals) << value;
    return decimal(text.str());
}

/// With no more digits than it needs.
inline Phrase shortest(double value) {
    std::ostringstream text;
    text << value;
    return decimal(text.str());
}

inline Phrase seconds(const Phrase& number) { return number + Phrase(" s", " с"); }

/// 1234567 gives 1,234,567, and in Russian has no-break spaces for the commas.
inline Phrase grouped(std::size_t number) {
    Phrase phrase(std::to_string(number));
    for (std::size_t at = phrase.english.size(); at > 3; at -= 3) {
        phrase.english.insert(at - 3, ",");
        phrase.russian.insert(at - 3, "\u00A0");
    }
    return phrase;
}

}  // namespace judge
