// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the header of a table in a text, and splits its rows into cells.

#include "tableCells.H"

#include "textFile.H"

#include <optional>

namespace
{

using namespace convergence;
using cellList = std::vector<std::string>;
constexpr auto npos = std::string_view::npos;

//- What may stand before the first cell that has content
constexpr std::string_view padding = " \t,;|\"";

bool isOneOf(char c, std::string_view choices)
{
    return choices.find(c) != npos;
}

std::string_view from(std::string_view text, std::size_t start)
{
    return text.substr(std::min(start, text.size()));
}

//- The unread rest of the text
struct lineReader
{
    std::string_view rest;
    int line = 0;

    //- With keepQuoted, a line break inside a quoted cell does not end the line
    std::string_view next(bool keepQuoted = false)
    {
        ++line;
        std::size_t end = 0;
        for (bool quoted = false; end < rest.size(); ++end)
        {
            if (keepQuoted && rest[end] == '"')
            {
                quoted =
                    !quoted && (end == 0 || isOneOf(rest[end - 1], padding));
            }
            if (rest[end] == '\n' && !quoted)
            {
                break;
            }
            line += rest[end] == '\n';
        }
        const std::string_view result = rest.substr(0, end);
        rest = from(rest, end + 1);
        return result;
    }
};

//- Empty rows, comments, and rules such as |---|---|
bool carriesNothing(std::string_view line)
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

bool startsWithNumber(std::string_view line)
{
    const std::size_t first = line.find_first_not_of(padding);
    return first != npos && isOneOf(line[first], "0123456789+-.");
}

struct headerStart
{
    bool countsCells;
    char separator;
};

//- Whether the line starts with the column h or cells, and what follows that
std::optional<headerStart> asHeader(std::string_view line)
{
    line = from(line, line.find_first_not_of(" \t,;|\"#"));
    const std::size_t end = line.find_first_of(" \t,;|\"([");
    std::string name(line.substr(0, std::min<std::size_t>(end, 10)));
    for (char& c : name)
    {
        c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    }
    if (name != "h" && name != "cells")
    {
        return {};
    }

    line = from(line, end);
    line = from(line, line.find_first_not_of(' '));
    if (!line.empty() && isOneOf(line.front(), "(["))
    {
        line = from(from(line, line.find_first_of(")]")), 1);
    }
    const std::string_view gap =
        line.substr(0, line.find_first_not_of(padding));
    const std::size_t mark = gap.find_first_of(",;|");
    return headerStart{
        name == "cells",
        mark != npos             ? gap[mark]
        : gap.find('\t') != npos ? '\t'
                                 : ' '};
}

//- leastGap is the number of spaces that ends a cell, if spaces separate
cellList split(std::string_view line, char separator, std::size_t leastGap = 1)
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

    cellList cells;
    std::string cell;
    bool blank = true;
    bool quoted = false;
    for (std::size_t i = 0; i <= line.size(); ++i)
    {
        if (i == line.size() || (!quoted && endsCell(i)))
        {
            if (!blank || separator != ' ')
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

cellList withoutEmpty(cellList cells)
{
    cells.erase(std::remove(cells.begin(), cells.end(), ""), cells.end());
    return cells;
}

//- Between spaces, a name may itself hold spaces: "Cd [-]", "drag force"
cellList splitSpacedHeader(std::string_view line, std::size_t columns)
{
    cellList words = split(line, ' ');
    cellList withUnits;
    for (const std::string& word : words)
    {
        if (!withUnits.empty() && isOneOf(word.front(), "(["))
        {
            withUnits.back() += ' ' + word;
        }
        else
        {
            withUnits.push_back(word);
        }
    }
    for (const cellList& choice : {words, withUnits, split(line, ' ', 2)})
    {
        if (choice.size() == columns)
        {
            return choice;
        }
    }
    return words;
}

//- Tabs may be repeated, or mixed with spaces, to align the columns
cellList splitTabbedRow(std::string_view line, std::size_t columns)
{
    cellList cells = split(line, '\t');
    for (const cellList& choice : {withoutEmpty(cells), split(line, ' ', 2)})
    {
        if (choice.size() == columns)
        {
            return choice;
        }
    }
    return cells;
}

//- Leave the reader at the header
headerStart findHeader(lineReader& reader, const std::string& name)
{
    // A title can look like a header, so take the last one before the numbers
    std::optional<headerStart> found;
    lineReader scan = reader;
    std::string_view firstLine;
    while (!scan.rest.empty())
    {
        const lineReader before = scan;
        const std::string_view line = scan.next();
        const auto header = asHeader(line);
        const bool comment = header && trimmed(line).front() == '#';
        if (header
            && !(comment && found && trimmed(reader.rest).front() != '#'))
        {
            found = header;
            reader = before;
        }
        else if (!carriesNothing(line))
        {
            if (found && startsWithNumber(line))
            {
                break;
            }
            firstLine = firstLine.empty() ? trimmed(line) : firstLine;
        }
    }
    if (!found)
    {
        throw inputError(
            name,
            firstLine.empty()
                ? " is empty."
                : text(" starts with '", firstLine.substr(0, 40), "'."),
            " It needs a header row whose first column is 'h' or 'cells'.");
    }
    return *found;
}

void checkLimits(const tableCells::row& row, const std::string& name)
{
    if (row.cells.size() > tableCells::maxColumns)
    {
        throw inputError(
            name,
            ", line ",
            row.line,
            ": more than the limit of ",
            tableCells::maxColumns,
            " columns.");
    }
    for (const std::string& cell : row.cells)
    {
        if (cell.size() > tableCells::maxCellLength)
        {
            throw inputError(
                name,
                ", line ",
                row.line,
                ": a cell is longer than the limit of ",
                tableCells::maxCellLength,
                " bytes. Is a quote left open?");
        }
    }
}

void dropEmptyColumns(tableCells& table)
{
    for (std::size_t column = table.header.cells.size(); column-- > 0;)
    {
        const auto isEmpty = [&](const tableCells::row& row)
        { return row.cells[column].empty(); };
        if (isEmpty(table.header)
            && std::all_of(table.rows.begin(), table.rows.end(), isEmpty))
        {
            table.dropColumn(column);
        }
    }
}

} // namespace

convergence::tableCells::tableCells(
    const std::string& text, const std::string& name)
{
    lineReader reader{text};
    const headerStart start = findHeader(reader, name);
    separator = start.separator;
    countsCells = start.countsCells;
    header.line = reader.line + 1;
    std::string_view headerLine = reader.next(true);
    if (trimmed(headerLine).front() == '#')
    {
        headerLine = from(headerLine, headerLine.find_first_not_of("# \t"));
    }
    header.cells = split(headerLine, separator);
    if (separator == '\t')
    {
        header.cells = withoutEmpty(header.cells);
    }
    checkLimits(header, name);

    while (!reader.rest.empty())
    {
        const std::string_view line = reader.next();
        if (carriesNothing(line))
        {
            continue;
        }
        if (rows.size() == maxRows)
        {
            throw inputError(
                name,
                " has more than the limit of ",
                maxRows,
                " rows. It should have one row for each grid.");
        }

        row data{
            reader.line,
            separator == '\t' ? splitTabbedRow(line, header.cells.size())
                              : split(line, separator)};
        checkLimits(data, name);
        if (separator == ' ' && rows.empty())
        {
            header.cells = splitSpacedHeader(headerLine, data.cells.size());
        }

        const std::size_t columns = header.cells.size();
        if (separator != ' ' && data.cells.size() < columns)
        {
            data.cells.resize(columns);
        }
        if (data.cells.size() != columns)
        {
            const bool surplus = data.cells.size() > columns;
            throw inputError(
                name,
                ", line ",
                data.line,
                ": '",
                trimmed(line).substr(0, 40),
                "' has ",
                data.cells.size(),
                " cells, but the header on line ",
                header.line,
                " has ",
                columns,
                ". ",
                surplus && separator == ','
                    ? "If a comma is also the decimal mark, quote the numbers "
                      "or"
                      " separate the columns with semicolons."
                : !surplus
                    ? "Fill every cell, and quote names that hold spaces."
                    : "Give each column a name and a value in every row, and"
                      " start remarks with #.");
        }
        rows.push_back(std::move(data));
    }
    dropEmptyColumns(*this);
}

void convergence::tableCells::dropColumn(std::size_t column)
{
    const auto offset = static_cast<std::ptrdiff_t>(column);
    header.cells.erase(header.cells.begin() + offset);
    for (row& data : rows)
    {
        data.cells.erase(data.cells.begin() + offset);
    }
}
