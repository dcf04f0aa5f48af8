// SPDX-License-Identifier: GPL-3.0-or-later
// Works out whether a table has decimal points or commas.

#include "decimalMark.H"

#include "inputError.H"
#include "numberText.H"

#include <cmath>

namespace
{

using namespace convergence;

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

    markEvidence(
        const tableCells& table,
        const std::set<std::size_t>& columns,
        const std::set<std::size_t>& counts)
    {
        for (const tableCells::row& row : table.rows)
        {
            for (const std::size_t column : columns)
            {
                std::string* kind =
                    classify(row.cells[column], counts.count(column));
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

} // namespace

std::string convergence::placeOf(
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

char convergence::findDecimalMark(
    const tableCells& table,
    const std::set<std::size_t>& columns,
    const std::set<std::size_t>& counts,
    const std::string& name)
{
    const markEvidence seen(table, columns, counts);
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
