// SPDX-License-Identifier: GPL-3.0-or-later
// Reads a user's table of quantities against grid spacing or cell count.

#include "tableReader.H"

#include "numberText.H"
#include "tableCells.H"
#include "textFile.H"

#include <cmath>
#include <set>

namespace
{

using namespace convergence;

constexpr std::size_t maxMebibytes = 4;

//- Where a cell is and what it holds, for a message
std::string placeOf(
    const tableCells& table, const tableCells::row& row, std::size_t column)
{
    return text(
        "line ",
        row.line,
        ", column '",
        table.header.cells[column],
        "': '",
        row.cells[column],
        "'");
}

//- What the cells show of the decimal mark. Each holds the first such cell.
struct markEvidence
{
    //- Cells that can be read in only one way
    std::string point;
    std::string comma;

    //- Quantities such as 1.234 and 1,234, which can be read in both
    std::string maybePoint;
    std::string maybeComma;

    //- Some number has both marks, or is in the thousands without a mark
    bool grouped = false;
    bool ungrouped = false;

    explicit markEvidence(const tableCells& table)
    {
        for (const tableCells::row& row : table.rows)
        {
            for (std::size_t column = 0; column < row.cells.size(); ++column)
            {
                std::string* kind = classify(
                    row.cells[column], column == 0 && table.countsCells);
                if (kind && kind->empty())
                {
                    *kind = placeOf(table, row, column);
                }
            }
        }
    }

    std::string* classify(const std::string& cell, bool isCount)
    {
        const auto withPoint = localNumber(cell, '.');
        const auto withComma = localNumber(cell, ',');
        const bool hasPoint = cell.find('.') != std::string::npos;
        const bool hasComma = cell.find(',') != std::string::npos;
        if (withPoint.has_value() != withComma.has_value())
        {
            grouped = grouped || (hasPoint && hasComma);
            return withPoint ? &point : &comma;
        }
        if (withPoint && !hasPoint && !hasComma)
        {
            ungrouped = ungrouped || std::abs(*withPoint) >= 1000;
            return nullptr;
        }
        return !withPoint || isCount ? nullptr
               : hasPoint            ? &maybePoint
                                     : &maybeComma;
    }
};

char findDecimalMark(const tableCells& table, const std::string& name)
{
    const markEvidence seen(table);
    const auto ambiguous = [&](const std::string& place)
    {
        return inputError(
            name,
            ", ",
            place,
            " is ambiguous: its mark may be decimal, or may group thousands."
            " Give -decimal point or -decimal comma.");
    };

    if (!seen.point.empty() && !seen.comma.empty())
    {
        throw inputError(
            name,
            " mixes decimal points (",
            seen.point,
            ") and decimal commas (",
            seen.comma,
            "). Use one of them.");
    }
    if (!seen.point.empty() || !seen.comma.empty())
    {
        // Among decimal commas, 1.234 may be a slip as well as a thousand
        const bool comma = seen.point.empty();
        const std::string& odd = comma ? seen.maybePoint : seen.maybeComma;
        if (!odd.empty() && !seen.grouped)
        {
            throw ambiguous(odd);
        }
        return comma ? ',' : '.';
    }
    if (seen.maybeComma.empty())
    {
        return '.';
    }
    if (seen.maybePoint.empty() && (table.separator == ';' || seen.ungrouped))
    {
        return ',';
    }
    throw ambiguous(seen.maybeComma);
}

//- Such as a column of remarks. If no quantity would be left, all are kept,
//  so that the first cell gets its message.
void dropTextColumns(
    tableCells& table, const std::string& name, noteList& notes)
{
    std::vector<std::size_t> columns;
    std::vector<std::string> names;
    for (std::size_t column = table.header.cells.size(); column-- > 1;)
    {
        const auto holdsNumber = [&](const tableCells::row& row)
        {
            const std::string& cell = row.cells[column];
            return localNumber(cell, '.') || localNumber(cell, ',');
        };
        if (std::none_of(table.rows.begin(), table.rows.end(), holdsNumber))
        {
            columns.push_back(column);
            names.insert(names.begin(), table.header.cells[column]);
        }
    }
    if (columns.empty() || columns.size() + 1 == table.header.cells.size())
    {
        return;
    }
    for (const std::size_t column : columns)
    {
        table.dropColumn(column);
    }
    notes.add(
        name, ": left out, as they hold no plain number: ", listed(names), ".");
}

std::vector<std::string> quantityNames(
    const tableCells& table, const std::string& name)
{
    const std::vector<std::string>& header = table.header.cells;
    const std::string place = text(name, ", line ", table.header.line, ": ");
    if (header.size() < 2)
    {
        throw inputError(
            place,
            "the header names no quantity after '",
            header.front(),
            "'. Separate columns with commas, semicolons, tabs or spaces.");
    }

    std::set<std::string> seen;
    for (std::size_t column = 0; column < header.size(); ++column)
    {
        if (header[column].empty())
        {
            throw inputError(place, "column ", column + 1, " has no name.");
        }
        if (!seen.insert(header[column]).second)
        {
            throw inputError(
                place,
                "two columns are called '",
                header[column],
                "'. Rename one.");
        }
    }
    return {header.begin() + 1, header.end()};
}

quantityTable::grid readGrid(
    const tableCells& table,
    const tableCells::row& row,
    char mark,
    int dimension,
    const std::string& name)
{
    std::vector<double> values;
    for (std::size_t column = 0; column < row.cells.size(); ++column)
    {
        const auto value = localNumber(row.cells[column], mark);
        if (!value || std::abs(*value) > 1e300)
        {
            throw inputError(
                name,
                ", ",
                placeOf(table, row, column),
                " is not a finite number with a decimal ",
                mark == '.' ? "point" : "comma",
                ". Each cell needs one, without a unit.");
        }
        values.push_back(*value);
    }

    const double size = values.front();
    values.erase(values.begin());
    if (size <= 0)
    {
        throw inputError(
            name, ", ", placeOf(table, row, 0), " is not positive.");
    }
    if (!table.countsCells)
    {
        return {size, {}, values};
    }
    if (size != std::floor(size))
    {
        throw inputError(
            name,
            ", ",
            placeOf(table, row, 0),
            " is not a whole number of cells. If its mark groups thousands,"
            " remove it, or give -decimal ",
            mark == '.' ? "comma." : "point.");
    }
    return {std::pow(size, -1.0 / dimension), size, values};
}

} // namespace

convergence::quantityTable convergence::readTable(
    const std::filesystem::path& path,
    const tableOptions& options,
    noteList& notes)
{
    const std::string name = path.string();
    tableCells cells(readTextFile(path, maxMebibytes, notes), name);
    dropTextColumns(cells, name, notes);

    quantityTable table;
    table.names = quantityNames(cells, name);
    table.dimension = options.dimension;
    if (cells.rows.size() < 3)
    {
        throw inputError(
            name,
            " has ",
            cells.rows.size(),
            " rows of values. An order needs at least three grids.");
    }
    if (cells.countsCells && !options.dimension)
    {
        throw inputError(
            name,
            " gives cell counts, and the order depends on how many directions"
            " they fill. Give -dimension 1, 2 or 3.");
    }

    const char mark = options.decimalMark ? *options.decimalMark
                                          : findDecimalMark(cells, name);
    for (const tableCells::row& row : cells.rows)
    {
        const auto grid =
            readGrid(cells, row, mark, options.dimension.value_or(0), name);
        for (std::size_t i = 0; i < table.grids.size(); ++i)
        {
            if (std::abs(table.grids[i].spacing / grid.spacing - 1) < 1e-9)
            {
                throw inputError(
                    name,
                    ": lines ",
                    cells.rows[i].line,
                    " and ",
                    row.line,
                    " are equal grids. Keep one row for each grid.");
            }
        }
        table.grids.push_back(grid);
    }
    std::sort(
        table.grids.begin(),
        table.grids.end(),
        [](const auto& a, const auto& b) { return a.spacing < b.spacing; });

    if (cells.countsCells)
    {
        const double finest = table.grids.front().spacing;
        for (quantityTable::grid& grid : table.grids)
        {
            grid.spacing /= finest;
        }
        table.spacingLabel = "Grid spacing over that of the finest grid";
    }
    else
    {
        // Keep the unit, if there is one
        table.spacingLabel += cells.header.cells.front().substr(1);
    }
    return table;
}
