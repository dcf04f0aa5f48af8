// SPDX-License-Identifier: GPL-3.0-or-later
// The lines of a table's text, and the cells of one line.

#include "tableLines.H"

#include "columnName.H"
#include "numberText.H"
#include "tableCells.H"
#include "textFile.H"

namespace
{

constexpr auto npos = std::string_view::npos;

//- What may stand before the first cell that has content
constexpr std::string_view padding = " \t,;|\"";

bool isOneOf(char c, std::string_view choices)
{
    return choices.find(c) != npos;
}

} // namespace

std::string_view convergence::lineReader::next(bool keepQuoted)
{
    ++line;
    std::size_t end = 0;
    for (bool quoted = false; end < rest.size(); ++end)
    {
        if (keepQuoted && rest[end] == '"')
        {
            quoted = !quoted && (end == 0 || isOneOf(rest[end - 1], padding));
        }
        if (rest[end] == '\n' && !quoted)
        {
            break;
        }
        line += rest[end] == '\n';
    }
    const std::string_view result = rest.substr(0, end);
    rest = rest.substr(std::min(end + 1, rest.size()));
    return result;
}

bool convergence::carriesNothing(std::string_view line)
{
    line = trimmed(line);
    for (const std::string_view spreadsheetError :
         {"#DIV/0!", "#N/A", "#NAME?", "#NUM!", "#REF!", "#VALUE!"})
    {
        if (line.substr(0, spreadsheetError.size()) == spreadsheetError)
        {
            return false;
        }
    }
    return line.find_first_not_of(" \t,;|\"-=:`") == npos
           || line.front() == '#';
}

bool convergence::startsWithNumber(std::string_view line)
{
    const std::size_t first = line.find_first_not_of(padding);
    return first != npos && isOneOf(line[first], "0123456789+-.");
}

bool convergence::isNumber(std::string_view cell)
{
    return localNumber(cell, '.') || localNumber(cell, ',');
}

convergence::nameList convergence::splitCells(
    std::string_view line, char separator, std::size_t leastGap)
{
    const auto endsCell = [&](std::size_t i)
    {
        if (separator != ' ')
        {
            return line[i] == separator;
        }
        return line[i] == '\t'
               || line.substr(i, leastGap) == std::string(leastGap, ' ');
    };

    nameList cells;
    std::string cell;
    bool blank = true;
    bool quoted = false;
    for (std::size_t i = 0; i <= line.size(); ++i)
    {
        if (i == line.size() || (!quoted && endsCell(i)))
        {
            if (cells.size() > tableCells::maxColumns && !blank)
            {
                cells.back() = trimmed(cell);
                break;
            }
            if (cells.size() <= tableCells::maxColumns
                && (!blank || separator != ' '))
            {
                cells.emplace_back(trimmed(cell));
            }
            cell.clear();
            blank = true;
        }
        else if (quoted && line.substr(i, 2) == "\"\"")
        {
            cell += line[i++];
        }
        else if (line[i] == '"' && (quoted || blank))
        {
            quoted = !quoted;
        }
        else
        {
            cell += line[i] == '\n' ? ' ' : line[i];
            blank = blank && isOneOf(line[i], " \t");
        }
    }
    while (!cells.empty() && cells.back().empty())
    {
        cells.pop_back();
    }
    return cells;
}

convergence::nameList convergence::withoutEmpty(nameList cells)
{
    cells.erase(std::remove(cells.begin(), cells.end(), ""), cells.end());
    return cells;
}

convergence::nameList convergence::splitSpacedHeader(
    std::string_view line, std::size_t columns)
{
    nameList words = splitCells(line, ' ');
    nameList withUnits;
    for (const std::string& word : words)
    {
        if (!withUnits.empty() && word.find_first_of("([") == 0)
        {
            withUnits.back() += ' ' + word;
        }
        else
        {
            withUnits.push_back(word);
        }
    }

    // "cell size" is a name that we know
    nameList withSize = withUnits;
    for (std::size_t i = 0; i + 1 < withSize.size(); ++i)
    {
        const std::string both = withSize[i] + ' ' + withSize[i + 1];
        if (withSize.size() > columns
            && columnName(both).use != columnName::role::quantity
            && !(
                columnName(withSize[i + 1]).isSize()
                && !columnName(withSize[i + 1]).vague))
        {
            withSize[i] = both;
            withSize.erase(withSize.begin() + static_cast<long>(i) + 1);
        }
    }
    for (const nameList& choice :
         {words, withUnits, splitCells(line, ' ', 2), withSize})
    {
        if (choice.size() == columns)
        {
            return choice;
        }
    }
    return words;
}
