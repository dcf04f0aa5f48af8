// SPDX-License-Identifier: GPL-3.0-or-later
// Splits the rows of a table into cells, under its header.

#include "tableCells.H"

#include "columnName.H"
#include "tableHeader.H"
#include "tecplotTable.H"
#include "textFile.H"

namespace
{

using namespace convergence;

//- Tabs may be repeated, or mixed with spaces, to align the columns
nameList splitTabbedRow(std::string_view line, std::size_t columns)
{
    nameList cells = splitCells(line, '\t');
    for (const nameList& choice :
         {withoutEmpty(cells), splitCells(line, ' ', 2)})
    {
        if (choice.size() == columns)
        {
            return choice;
        }
    }
    return cells;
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

nameList headerCells(std::string_view line, char separator)
{
    nameList cells = splitCells(line, separator);
    if (separator != '\t' || cells.empty())
    {
        return cells;
    }

    // An empty corner may stand over labels; other gaps only align the names
    const bool corner = cells.front().empty();
    cells = withoutEmpty(cells);
    cells.insert(cells.begin(), corner, "");
    return cells;
}

inputError misfit(
    const tableCells& table,
    const tableCells::row& data,
    std::string_view line,
    const std::string& name)
{
    const bool surplus = data.cells.size() > table.header.cells.size();
    return inputError(
        name,
        ", line ",
        data.line,
        ": '",
        trimmed(line).substr(0, 40),
        "' has ",
        data.cells.size(),
        table.named ? " cells, but the header on line " : " cells, but line ",
        table.header.line,
        " has ",
        table.header.cells.size(),
        ". ",
        surplus && table.separator == ','
            ? "If a comma is also the decimal mark, quote the numbers or"
              " separate the columns with semicolons."
        : !surplus ? "Fill every cell, with - where there is no value, and"
                     " quote names that hold spaces."
                   : "Give each column a name and a value in every row, and"
                     " start remarks with #.");
}

void readRows(
    tableCells& table,
    lineReader reader,
    std::string_view headerLine,
    const std::string& name)
{
    const char separator = table.separator;
    nameList& header = table.header.cells;
    while (!reader.rest.empty() && table.rows.size() <= tableCells::maxRows)
    {
        const std::string_view line = reader.next();
        if (carriesNothing(line))
        {
            continue;
        }
        if (table.rows.empty() && isUnitRow(line))
        {
            continue;
        }
        if (separator == '\t' && table.rows.empty() && header.front().empty()
            && withoutEmpty(splitCells(line, '\t')).size() < header.size())
        {
            header.erase(header.begin());
        }

        tableCells::row data{
            reader.line,
            separator == '\t' ? splitTabbedRow(line, header.size())
                              : splitCells(line, separator)};
        checkLimits(data, name);
        if (separator == ' ' && table.rows.empty() && table.named)
        {
            header = splitSpacedHeader(headerLine, data.cells.size());
        }

        // A space may group thousands, or may be a slip for the missing tab
        const bool slip =
            separator == '\t' && splitCells(line, ' ').size() == header.size();
        if (separator != ' ' && data.cells.size() < header.size() && !slip)
        {
            data.cells.resize(header.size());
        }
        if (data.cells.size() != header.size())
        {
            throw misfit(table, data, line, name);
        }
        table.rows.push_back(std::move(data));
    }
}

//- A row of units under the header belongs to its names, as "million" matters
void appendUnits(tableCells& table, lineReader reader, const std::string& name)
{
    std::string_view line;
    while (!reader.rest.empty() && carriesNothing(line))
    {
        line = reader.next();
    }
    if (carriesNothing(line) || !isUnitRow(line))
    {
        return;
    }
    const nameList units = splitCells(line, table.separator);
    if (units.size() > table.header.cells.size()
        || (table.separator == ' '
            && units.size() != table.header.cells.size()))
    {
        throw misfit(table, {reader.line, units}, line, name);
    }
    for (std::size_t i = 0; i < units.size(); ++i)
    {
        const bool bracketed = units[i].find_first_of("([") == 0;
        table.header.cells[i] += units[i].empty() ? ""
                                 : bracketed      ? ' ' + units[i]
                                                  : " [" + units[i] + ']';
    }
}

void readPlain(
    tableCells& table,
    const std::string& contents,
    const std::string& name,
    const std::string& sizeName)
{
    const tableHeader found = findHeader(contents, name, sizeName);
    lineReader reader = found.start;
    table.separator = found.separator;
    table.named = found.named;
    table.header.line = reader.line + 1;
    if (!table.named)
    {
        const std::size_t columns =
            splitCells(lineReader(reader).next(), table.separator).size();
        for (std::size_t column = 1; column <= columns; ++column)
        {
            table.header.cells.push_back(text("column ", column));
        }
        readRows(table, reader, "", name);
        return;
    }

    const std::string_view headerLine = withoutHash(reader.next(true));
    table.header.cells = headerCells(headerLine, table.separator);
    checkLimits(table.header, name);
    readRows(table, reader, headerLine, name);
    appendUnits(table, reader, name);
}

} // namespace

convergence::tableCells::tableCells(
    const std::string& text, const std::string& name)
    : tableCells(text, name, "")
{
}

convergence::tableCells::tableCells(
    const std::string& text,
    const std::string& name,
    const std::string& sizeName)
{
    if (isTecplot(text))
    {
        readTecplot(*this, text, name);
    }
    else
    {
        readPlain(*this, text, name, sizeName);
    }
    if (rows.size() > maxRows)
    {
        throw inputError(
            name,
            " has more than the limit of ",
            maxRows,
            " rows. It should have one row for each grid.");
    }
    checkLimits(header, name);
    dropEmptyColumns(*this);
    countsCells = !header.cells.empty()
                  && columnName(header.cells.front()).bare == "cells";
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
