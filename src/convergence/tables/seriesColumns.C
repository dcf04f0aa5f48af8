// SPDX-License-Identifier: GPL-3.0-or-later
// The columns in a row of a function object's file, and their names.

#include "seriesColumns.H"

#include "inputError.H"
#include "textFile.H"

#include <map>

namespace
{

using namespace convergence;

std::size_t wordCount(const seriesRow& row)
{
    std::size_t count = 0;
    for (const nameList& column : row)
    {
        count += column.size();
    }
    return count;
}

std::vector<seriesColumn> oneForEachWord(const nameList& names)
{
    std::vector<seriesColumn> result;
    for (std::size_t word = 1; word < names.size(); ++word)
    {
        result.push_back({names[word], {word}});
    }
    return result;
}

//- "Time forces(pressure viscous) moments(pressure viscous)" over vectors in
//  brackets of their own. The file has no totals, so they are added.
std::vector<seriesColumn> nestedColumns(
    const std::string& header, std::size_t words)
{
    std::vector<seriesColumn> result;
    std::size_t word = 1;
    for (const std::string& group : partsOf(header, ")"))
    {
        const nameList halves = partsOf(group, "(");
        const nameList titles =
            halves.size() == 2 ? partsOf(halves[0], " \t,") : nameList();
        if (titles.empty())
        {
            continue;
        }
        const nameList parts = partsOf(halves[1], " \t,");
        const auto nameOf = [&](const std::string& part, std::size_t axis) {
            return text(
                titles.back(), '/', part, '_', componentSuffix(axis, 3));
        };

        const std::size_t totals = result.size();
        const bool addsTotal = !isAmong("total", parts);
        for (std::size_t axis = 0; addsTotal && axis < 3; ++axis)
        {
            result.push_back({nameOf("total", axis), {}});
        }
        for (const std::string& part : parts)
        {
            for (std::size_t axis = 0; axis < 3; ++axis, ++word)
            {
                result.push_back({nameOf(part, axis), {word}});
                if (addsTotal)
                {
                    result[totals + axis].words.push_back(word);
                }
            }
        }
    }
    return word == words ? result : std::vector<seriesColumn>();
}

} // namespace

convergence::seriesRow convergence::splitSeriesRow(std::string_view line)
{
    seriesRow row;
    long depth = 0;
    for (const std::string& word : partsOf(line, " \t\r"))
    {
        if (depth <= 0)
        {
            row.emplace_back();
        }

        // The brackets of mag(U) are part of its name
        const bool inList = depth > 0 || word.front() == '(';
        for (std::string& part : inList ? partsOf(word, "()") : nameList{word})
        {
            row.back().push_back(std::move(part));
        }
        depth += std::count(word.begin(), word.end(), '(')
                 - std::count(word.begin(), word.end(), ')');
    }
    return row;
}

std::string convergence::componentSuffix(std::size_t index, std::size_t width)
{
    static const std::map<std::size_t, nameList> suffixes{
        {1, {""}},
        {3, {"x", "y", "z"}},
        {6, {"xx", "xy", "xz", "yy", "yz", "zz"}},
        {9, {"xx", "xy", "xz", "yx", "yy", "yz", "zx", "zy", "zz"}}};
    return suffixes.count(width) ? suffixes.at(width)[index] : text('_', index);
}

std::optional<convergence::nameList> convergence::headerFor(
    const nameList& comments, std::size_t columns)
{
    for (const char* separators : {"\t\r", " \t\r"})
    {
        nameList names;
        for (const std::string& part :
             partsOf(comments.empty() ? "" : comments.back(), separators))
        {
            if (!trimmed(part).empty())
            {
                names.emplace_back(trimmed(part));
            }
        }
        if (names.size() == columns)
        {
            return names;
        }
    }
    return {};
}

std::vector<convergence::seriesColumn> convergence::seriesColumns(
    const nameList& comments, std::string_view line, const std::string& stem)
{
    if (comments.empty())
    {
        return {};
    }
    const seriesRow row = splitSeriesRow(line);
    const std::string& header = comments.back();
    if (holds(joinedBy(partsOf(line, " \t"), ""), "(("))
    {
        if (auto nested = nestedColumns(header, wordCount(row));
            !nested.empty())
        {
            return nested;
        }
    }

    // Some headers name each component, in brackets like those of the row
    const nameList flat = partsOf(header, " \t\r()");
    if ((holds(header, " (") || holds(header, "\t(")) && holds(line, "(")
        && flat.size() == wordCount(row))
    {
        return oneForEachWord(flat);
    }

    const bool probes = beginsWith(trimmed(comments.front()), "Probe ");
    const nameList titles =
        headerFor(comments, row.size()).value_or(nameList());
    nameList names;
    for (std::size_t column = 0;
         (probes || !titles.empty()) && column < row.size();
         ++column)
    {
        for (std::size_t i = 0; i < row[column].size(); ++i)
        {
            const std::string suffix = componentSuffix(i, row[column].size());
            names.push_back(
                probes ? text(stem, suffix, '[', long(column) - 1, ']')
                       : titles[column] + suffix);
        }
    }
    return oneForEachWord(names);
}
