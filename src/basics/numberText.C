// SPDX-License-Identifier: GPL-3.0-or-later
// Numbers written with a decimal point or comma, and with grouped digits.

#include "numberText.H"

#include <algorithm>
#include <cerrno>
#include <cfenv>
#include <clocale>
#include <cmath>
#include <cstdlib>

// GCC has from_chars for a double only from release 11
std::optional<double> convergence::plainNumber(std::string_view text)
{
    // strtod would take blanks, hexadecimal digits and words too
    if (text.empty() || text.find_first_not_of("0123456789+-.eE") != text.npos)
    {
        return {};
    }
    static const locale_t plainLocale = newlocale(LC_ALL_MASK, "C", nullptr);
    const std::string whole(text);
    char* stop = nullptr;

    // OpenFOAM's programs trap the overflow of 1e999
    std::fenv_t traps;
    std::feholdexcept(&traps);
    errno = 0;
    const double value = strtod_l(whole.c_str(), &stop, plainLocale);
    const bool isLost = errno == ERANGE && (value == 0 || std::isinf(value));
    std::fesetenv(&traps);
    if (*stop || isLost)
    {
        return {};
    }
    return value;
}

std::optional<double> convergence::localNumber(
    std::string_view text, char decimalMark)
{
    const char otherMark = decimalMark == '.' ? ',' : '.';
    std::string plain;

    // Digits since the start or the last group mark
    int run = 0;
    bool grouped = false;
    std::size_t i = 0;
    for (; i < text.size(); ++i)
    {
        const char c = text[i];
        if (c == otherMark || c == ' ' || c == '\'')
        {
            const bool validRun =
                grouped ? run == 3
                        : run >= 1 && run <= 3 && text[i - run] != '0';
            if (!validRun)
            {
                return {};
            }
            grouped = true;
            run = 0;
        }
        else if ((c >= '0' && c <= '9') || (i == 0 && (c == '-' || c == '+')))
        {
            run += c >= '0';
            plain += c;
        }
        else
        {
            break;
        }
    }

    std::string rest(text.substr(i));
    const bool hasExponent = rest.find_first_of("eEdD") != std::string::npos;
    if ((grouped && (run != 3 || hasExponent))
        || rest.find(otherMark) != std::string::npos)
    {
        return {};
    }
    std::replace(rest.begin(), rest.end(), ',', '.');

    // Fortran's exponent
    std::replace_if(
        rest.begin(),
        rest.end(),
        [](char c) { return c == 'd' || c == 'D'; },
        'e');
    return plainNumber(plain + rest);
}

int convergence::significantDigits(std::string_view text)
{
    text = text.substr(0, text.find_first_of("eEdD"));
    text.remove_prefix(std::min(text.find_first_of("123456789"), text.size()));
    return static_cast<int>(std::count_if(
        text.begin(), text.end(), [](char c) { return c >= '0' && c <= '9'; }));
}
