// SPDX-License-Identifier: GPL-3.0-or-later
// Small questions about words and lists of them.

#ifndef wordTools_H
#define wordTools_H

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace convergence
{

using nameList = std::vector<std::string>;

inline bool isAmong(std::string_view name, const nameList& names)
{
    return std::find(names.begin(), names.end(), name) != names.end();
}

//- Whether the word is one of those between the spaces of the list
inline bool isWordOf(std::string_view word, std::string_view list)
{
    const std::string padded = ' ' + std::string(list) + ' ';
    return word.find(' ') == std::string_view::npos
           && padded.find(' ' + std::string(word) + ' ') != std::string::npos;
}

inline bool holds(std::string_view text, std::string_view part)
{
    return text.find(part) != std::string_view::npos;
}

inline bool beginsWith(std::string_view text, std::string_view start)
{
    return text.substr(0, start.size()) == start;
}

//- Only ASCII letters change
inline std::string lowerCase(std::string_view text)
{
    std::string result(text);
    for (char& c : result)
    {
        c = c >= 'A' && c <= 'Z' ? char(c - 'A' + 'a') : c;
    }
    return result;
}

//- The parts between any of the separators, less the empty ones
inline nameList partsOf(
    std::string_view text,
    std::string_view separators,
    std::size_t most = std::string::npos)
{
    nameList parts;
    std::size_t start = text.find_first_not_of(separators);
    while (start != std::string_view::npos && parts.size() < most)
    {
        const std::size_t end = text.find_first_of(separators, start);
        parts.emplace_back(text.substr(start, end - start));
        start = text.find_first_not_of(separators, end);
    }
    return parts;
}

inline std::string joinedBy(const nameList& parts, std::string_view separator)
{
    std::string result;
    for (const std::string& part : parts)
    {
        result += &part == &parts.front() ? "" : separator;
        result += part;
    }
    return result;
}

} // namespace convergence

#endif
