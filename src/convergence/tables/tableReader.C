// SPDX-License-Identifier: GPL-3.0-or-later
// Reads a user's table of quantities against grid spacing or cell count.

#include "tableReader.H"

#include "columnChoice.H"
#include "decimalMark.H"
#include "numberText.H"
#include "roundOff.H"
#include "tableLines.H"
#include "textFile.H"

#include <cmath>

namespace
{

using namespace convergence;

constexpr std::size_t maxMebibytes = 4;

//- The rows of one study
struct rowGroup
{
    std::string title;
    std::vector<std::size_t> rows;
};

//- A table whose columns are settled
class chosenTable
{
    const tableCells& cells_;
    const tableOptions& options_;
    const std::string& name_;
    columnChoice choice_;

    bool countsCells() const
    {
        return choice_.size.meaning.kind == sizeKind::cells;
    }

    inputError badCell(
        std::size_t row, std::size_t column, const std::string& fault) const
    {
        return inputError(
            name_, ", ", placeOf(cells_, cells_.rows[row], column), fault);
    }

    inputError notANumber(std::size_t row, std::size_t column) const
    {
        return badCell(
            row,
            column,
            text(
                " is not a finite number with a decimal ",
                choice_.decimalMark == '.' ? "point" : "comma",
                ". Each cell needs one, without a unit. -quantities chooses the"
                " columns, and passes over the rows in which they are empty."));
    }

    //- Such as a row of totals or for the experiment, or a run that lacks a
    //  chosen quantity
    bool isNoGrid(const tableCells::row& row) const
    {
        const std::string& size = row.cells[choice_.size.index];
        const auto isLabel = [](const std::string& cell)
        { return !isBlank(cell) && !isNumber(cell); };
        const auto isSummary = [](const std::string& cell)
        {
            return isWordOf(
                lowerCase(cell),
                "total sum mean average extrapolated richardson");
        };
        const auto first =
            std::find_if_not(row.cells.begin(), row.cells.end(), isBlank);
        return (first != row.cells.end() && isSummary(*first)
                && choice_.groups.empty())
               || (isBlank(size) && !beginsWith(size, "#")
                   && std::any_of(row.cells.begin(), row.cells.end(), isLabel))
               || (!options_.quantities.empty()
                   && std::any_of(
                       choice_.quantities.begin(),
                       choice_.quantities.end(),
                       [&](std::size_t column)
                       { return isBlank(row.cells[column]); }));
    }

    quantityTable::grid readGrid(std::size_t row) const
    {
        const nameList& cells = cells_.rows[row].cells;
        const std::size_t sizeAt = choice_.size.index;
        const std::optional<double> size = choice_.size.sizes[row];
        if (!size)
        {
            throw localNumber(cells[sizeAt], choice_.decimalMark).value_or(1)
                    <= 0
                ? badCell(row, sizeAt, " is not positive.")
                : notANumber(row, sizeAt);
        }

        quantityTable::grid grid{*size, {}, {}};
        for (const std::size_t column : choice_.quantities)
        {
            const auto value = localNumber(cells[column], choice_.decimalMark);
            if (!value || std::abs(*value) > 1e300)
            {
                throw notANumber(row, column);
            }
            grid.values.push_back(*value);
        }

        if (choice_.size.meaning.kind == sizeKind::divisions)
        {
            grid.spacing = 1 / *size;
        }
        else if (countsCells())
        {
            if (*size != std::floor(*size) || *size < 1)
            {
                throw badCell(
                    row,
                    sizeAt,
                    text(
                        " is not a whole number of cells. Write whole counts, "
                        "or"
                        " a header such as 'cells [million]'. If its mark "
                        "groups"
                        " thousands, give -decimal ",
                        choice_.decimalMark == '.' ? "comma." : "point."));
            }
            grid.cells = size;
            grid.spacing =
                std::pow(*size, -1.0 / options_.dimension.value_or(1));
        }
        return grid;
    }

    //- Trailing zeros are often dropped, so a column is as fine as its best cell
    void addRoundOffs(const rowGroup& group, quantityTable& table) const
    {
        for (std::size_t i = 0; i < choice_.quantities.size(); ++i)
        {
            int mostDigits = 1;
            double finest = HUGE_VAL;
            for (std::size_t j = 0; j < group.rows.size(); ++j)
            {
                const int digits = significantDigits(
                    cells_.rows[group.rows[j]].cells[choice_.quantities[i]]);
                mostDigits = std::max(mostDigits, digits);
                if (digits > 0)
                {
                    finest = std::min(
                        finest, roundOffOf(table.grids[j].values[i], digits));
                }
            }
            for (quantityTable::grid& grid : table.grids)
            {
                grid.roundOffs.push_back(std::max(
                    std::isfinite(finest) ? finest : 0,
                    roundOffOf(grid.values[i], mostDigits)));
            }
        }
    }

    inputError equalGrids(std::size_t first, std::size_t second) const
    {
        const tableCells::row& a = cells_.rows[first];
        const tableCells::row& b = cells_.rows[second];
        nameList differing;
        for (std::size_t column = 0; column < a.cells.size(); ++column)
        {
            if (a.cells[column] != b.cells[column]
                && column != choice_.size.index)
            {
                differing.push_back(cells_.header.cells[column]);
            }
        }
        return inputError(
            name_,
            ": lines ",
            a.line,
            " and ",
            b.line,
            " are equal grids by '",
            cells_.header.cells[choice_.size.index],
            "'. Keep one row for each grid or, if they belong to different"
            " studies, give -group with the column that tells them apart. They"
            " differ in: ",
            listed(differing),
            ".");
    }

    std::string spacingLabel() const
    {
        const std::string& title = cells_.header.cells[choice_.size.index];
        switch (choice_.size.meaning.kind)
        {
        case sizeKind::cells:
            return "Grid spacing over that of the finest grid";
        case sizeKind::divisions:
            return "Spacing, as 1/(" + title + ')';
        case sizeKind::timeStep:
            return "Time step: " + title;
        default:
            return choice_.size.meaning.bare == "h"
                       ? "Grid spacing h" + title.substr(1)
                       : "Grid spacing: " + title;
        }
    }

public:
    chosenTable(
        const tableCells& cells,
        const tableOptions& options,
        const std::string& name,
        noteList& notes)
        : cells_(cells),
          options_(options),
          name_(name),
          choice_(chooseColumns(cells, options, name, notes))
    {
    }

    std::vector<rowGroup> groups(noteList& notes) const
    {
        std::vector<rowGroup> result;
        nameList skipped;
        nameList labels(choice_.groups.size());
        for (std::size_t i = 0; i < cells_.rows.size(); ++i)
        {
            // A merged cell is saved only in its first row
            const tableCells::row& row = cells_.rows[i];
            for (std::size_t j = 0; j < labels.size(); ++j)
            {
                const std::string& cell = row.cells[choice_.groups[j]];
                const std::string label =
                    isNumber(cell)
                        ? cells_.header.cells[choice_.groups[j]] + '=' + cell
                        : cell;
                labels[j] = cell.empty() ? labels[j] : label;
            }
            if (isNoGrid(row))
            {
                skipped.push_back(text(row.line));
                continue;
            }

            nameList parts = labels;
            parts.insert(parts.begin(), row.zone);
            const std::string title = joinedBy(withoutEmpty(parts), "/")
                                          .substr(0, tableCells::maxCellLength);
            auto group = std::find_if(
                result.begin(),
                result.end(),
                [&](const rowGroup& known) { return known.title == title; });
            group = group == result.end() ? result.insert(group, {title, {}})
                                          : group;
            group->rows.push_back(i);
        }
        if (!skipped.empty())
        {
            notes.add(
                name_,
                ": left out, as they are no grid or lack a chosen quantity: "
                "lines ",
                listed(skipped),
                ".");
        }
        return result;
    }

    quantityTable read(const rowGroup& group, const std::string& prefix) const
    {
        if (countsCells() && !options_.dimension)
        {
            throw inputError(
                name_,
                " gives cell counts, and the order depends on how many "
                "directions"
                " they fill. Give -dimension 1, 2 or 3.");
        }

        quantityTable table;
        table.dimension = options_.dimension;
        table.spacingLabel = spacingLabel();
        for (const std::size_t column : choice_.quantities)
        {
            table.names.push_back(prefix + cells_.header.cells[column]);
        }
        for (const std::size_t row : group.rows)
        {
            const quantityTable::grid grid = readGrid(row);
            for (std::size_t i = 0; i < table.grids.size(); ++i)
            {
                if (std::abs(table.grids[i].spacing / grid.spacing - 1) < 1e-9)
                {
                    throw equalGrids(group.rows[i], row);
                }
            }
            table.grids.push_back(grid);
        }
        addRoundOffs(group, table);
        std::sort(
            table.grids.begin(),
            table.grids.end(),
            [](const auto& a, const auto& b) { return a.spacing < b.spacing; });

        const double unit = countsCells() ? table.grids.front().spacing : 1;
        for (quantityTable::grid& grid : table.grids)
        {
            grid.spacing /= unit;
        }
        return table;
    }
};

} // namespace

std::vector<convergence::quantityTable> convergence::readTables(
    const std::filesystem::path& path,
    const tableOptions& options,
    noteList& notes)
{
    const std::string name = path.string();
    const tableCells cells(
        readTextFile(path, maxMebibytes, notes), name, options.size);
    const chosenTable table(cells, options, name, notes);
    const std::vector<rowGroup> groups = table.groups(notes);

    std::vector<quantityTable> tables;
    nameList tooShort;
    std::size_t mostRows = 0;
    for (const rowGroup& group : groups)
    {
        mostRows = std::max(mostRows, group.rows.size());
        if (group.rows.size() < 3)
        {
            tooShort.push_back(group.title);
            continue;
        }
        tables.push_back(
            table.read(group, groups.size() > 1 ? group.title + '/' : ""));
    }
    if (tables.empty())
    {
        throw inputError(
            name,
            " has ",
            mostRows,
            " rows of values",
            groups.size() > 1 ? " in its largest group" : "",
            ". An order needs at least three grids.");
    }
    if (!tooShort.empty())
    {
        notes.add(
            name,
            ": left out, as they have fewer than three grids: ",
            listed(tooShort),
            ".");
    }
    return tables;
}

convergence::quantityTable convergence::readTable(
    const std::filesystem::path& path,
    const tableOptions& options,
    noteList& notes)
{
    std::vector<quantityTable> tables = readTables(path, options, notes);
    if (tables.size() > 1)
    {
        throw inputError(
            path.string(), " holds ", tables.size(), " studies, not one.");
    }
    return std::move(tables.front());
}
