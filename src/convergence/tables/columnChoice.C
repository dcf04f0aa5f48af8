// SPDX-License-Identifier: GPL-3.0-or-later
// Which columns of a table are its size, its quantities and its grouping.

#include "columnChoice.H"

#include "decimalMark.H"
#include "numberText.H"
#include "tableLines.H"

#include <map>

namespace
{

using namespace convergence;
using role = columnName::role;
using indexList = std::vector<std::size_t>;

constexpr const char* noNumber = "they hold no plain number";
constexpr const char* incomplete =
    "some grids lack them (-quantities takes one on the grids that have it)";
constexpr const char* notResults =
    "they describe the grid or the run (-quantities takes one all the same)";

bool has(const indexList& columns, std::size_t column)
{
    return std::count(columns.begin(), columns.end(), column) > 0;
}

indexList matches(const nameList& names, const std::string& wanted)
{
    // A list on the command line has lost its spaces and commas
    const auto squeezed = [](const std::string& name)
    { return joinedBy(partsOf(lowerCase(name), " ,"), ""); };

    for (int leniency = 0; leniency < 4; ++leniency)
    {
        indexList found;
        for (std::size_t i = 0; i < names.size(); ++i)
        {
            if (leniency == 0   ? names[i] == wanted
                : leniency == 1 ? squeezed(names[i]) == squeezed(wanted)
                : leniency == 2
                    ? squeezed(columnName(names[i]).bare) == squeezed(wanted)
                    : text(i + 1) == wanted)
            {
                found.push_back(i);
            }
        }
        if (!found.empty())
        {
            return found;
        }
    }
    return {};
}

//- What the cells of a column hold, in the rows that have a size
struct contents
{
    std::size_t numbers = 0;
    std::size_t blanks = 0;
    std::size_t texts = 0;
    bool whole = true;

    contents(
        const tableCells& table, std::size_t column, const indexList& sizes)
    {
        for (const tableCells::row& row : table.rows)
        {
            const std::string& cell = row.cells[column];
            if (!sizes.empty()
                && std::all_of(
                    sizes.begin(),
                    sizes.end(),
                    [&](std::size_t size) { return isBlank(row.cells[size]); }))
            {
                continue;
            }
            ++(isNumber(cell) ? numbers : isBlank(cell) ? blanks : texts);
            whole = whole && cell.find_first_of(".,") == std::string::npos;
        }
    }
};

indexList sizeCandidates(
    const tableCells& table,
    const tableOptions& options,
    const std::string& name)
{
    const nameList& header = table.header.cells;
    if (!options.size.empty())
    {
        return findNames(header, {options.size}, "-size: " + name);
    }

    indexList found;
    for (std::size_t column = 0; column < header.size(); ++column)
    {
        if (table.named
                ? columnName(header[column]).isSize()
                : found.empty() && contents(table, column, {}).numbers > 0)
        {
            found.push_back(column);
        }
    }
    if (found.empty())
    {
        throw inputError(
            name,
            ", line ",
            table.header.line,
            ": no column has a name for the size of a grid, such as 'h' or"
            " 'cells'. Choose one with -size. The columns are: ",
            listed(header),
            ".");
    }
    return found;
}

//- Why the column is not a quantity, or null
const char* objectionTo(
    const tableCells& table, std::size_t column, const indexList& sizes)
{
    const contents cells(table, column, sizes);
    const role use = columnName(table.header.cells[column]).use;
    if (cells.numbers == 0 || cells.texts > cells.numbers)
    {
        return noNumber;
    }

    // A spreadsheet or data frame numbers its rows in an unnamed first column
    const bool label =
        use == role::label || (column == 0 && table.header.cells[0].empty());
    if (use == role::cost || use == role::derivedSize || (label && cells.whole))
    {
        return notResults;
    }
    return cells.blanks > 0 ? incomplete : nullptr;
}

//- A second size, or a plain "time" that grows as run times do
bool followsSize(const sizeColumn& column, const sizeColumn& size)
{
    if (column.meaning.isSize())
    {
        return column.agreesWith(size) || !column.varies();
    }
    sizeColumn asCount = column;
    asCount.meaning.kind = sizeKind::cells;
    return column.meaning.bare == "time" && asCount.agreesWith(size);
}

void checkNames(
    const tableCells& table,
    const columnChoice& choice,
    const std::string& name)
{
    const nameList& header = table.header.cells;
    const std::string place = text(name, ", line ", table.header.line, ": ");
    if (choice.quantities.empty())
    {
        throw inputError(
            place,
            "the header names no quantity beside '",
            header[choice.size.index],
            "'. Separate columns with commas, semicolons, tabs or spaces.");
    }

    std::set<std::string> seen{header[choice.size.index]};
    for (const std::size_t column : choice.quantities)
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
}

char decimalMarkOf(
    const tableCells& table,
    const indexList& sizes,
    const indexList& quantities,
    const tableOptions& options,
    const std::string& name)
{
    if (options.decimalMark)
    {
        return *options.decimalMark;
    }
    std::set<std::size_t> used(quantities.begin(), quantities.end());
    std::set<std::size_t> counts;
    for (const std::size_t column : sizes)
    {
        const columnName meaning(table.header.cells[column]);
        used.insert(column);
        if (options.sizeIs.value_or(meaning.kind) == sizeKind::cells
            && meaning.multiplier == 1)
        {
            counts.insert(column);
        }
    }
    return findDecimalMark(table, used, counts, name);
}

} // namespace

bool convergence::isBlank(const std::string& cell)
{
    return cell.empty()
           || isWordOf(
               lowerCase(cell),
               "- -- --- \u2013 \u2014 ? na n/a n.a. nan null none #n/a #div/0!"
               " #value! #ref! #num!");
}

std::vector<std::size_t> convergence::findNames(
    const nameList& names, const nameList& wanted, const std::string& context)
{
    if (wanted.size() > 1)
    {
        if (indexList whole = matches(names, joinedBy(wanted, " "));
            whole.size() == 1)
        {
            return whole;
        }
    }
    indexList result;
    for (const std::string& one : wanted)
    {
        const indexList found = matches(names, one);
        if (found.size() != 1)
        {
            throw inputError(
                context,
                found.empty() ? " has no '" : " has more than one '",
                one,
                "'. Give one of these, or its number: ",
                listed(names),
                ".");
        }
        if (!has(result, found.front()))
        {
            result.push_back(found.front());
        }
    }
    return result;
}

convergence::columnChoice convergence::chooseColumns(
    const tableCells& table,
    const tableOptions& options,
    const std::string& name,
    noteList& notes)
{
    const nameList& header = table.header.cells;
    const indexList groups =
        findNames(header, options.groups, "-group: " + name);
    indexList quantities =
        findNames(header, options.quantities, "-quantities: " + name);
    indexList sizes;
    for (const std::size_t column : sizeCandidates(table, options, name))
    {
        if (!has(groups, column) && !has(quantities, column))
        {
            sizes.push_back(column);
        }
    }
    if (sizes.empty())
    {
        throw inputError(
            name,
            ": its size column cannot also be a quantity or a group. Choose"
            " another with -size.");
    }

    std::map<std::size_t, const char*> leftOut;
    for (std::size_t column = 0;
         options.quantities.empty() && column < header.size();
         ++column)
    {
        if (!has(groups, column))
        {
            const char* objection = objectionTo(table, column, sizes);
            objection ? void(leftOut[column] = objection)
                      : quantities.push_back(column);
        }
    }

    const char mark = decimalMarkOf(table, sizes, quantities, options, name);
    std::vector<sizeColumn> candidates;
    for (const std::size_t column : sizes)
    {
        candidates.emplace_back(table, column, mark);
    }
    columnChoice choice{
        mark, chooseSize(table, candidates, options, name, notes), {}, groups};
    leftOut.erase(choice.size.index);
    for (const std::size_t column : quantities)
    {
        if (column == choice.size.index)
        {
            continue;
        }
        if (options.quantities.empty()
            && followsSize({table, column, mark}, choice.size))
        {
            leftOut[column] = notResults;
            continue;
        }
        choice.quantities.push_back(column);
    }

    // If nothing is left, take all, so that the first bad cell gets its message
    const bool takeAll = choice.quantities.empty();
    for (const char* reason : {noNumber, incomplete, notResults})
    {
        nameList names;
        for (const auto& [column, objection] : leftOut)
        {
            if (objection == reason)
            {
                takeAll ? choice.quantities.push_back(column)
                        : names.push_back(
                            header[column].empty() ? text("column ", column + 1)
                                                   : header[column]);
            }
        }
        if (!names.empty())
        {
            notes.add(
                name, ": left out, as ", reason, ": ", listed(names), ".");
        }
    }
    if (takeAll)
    {
        // One that holds some numbers is more likely to be what was meant
        std::stable_partition(
            choice.quantities.begin(),
            choice.quantities.end(),
            [&](std::size_t column) { return leftOut[column] == incomplete; });
    }
    checkNames(table, choice, name);
    return choice;
}
