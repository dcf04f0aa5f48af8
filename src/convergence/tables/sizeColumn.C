// SPDX-License-Identifier: GPL-3.0-or-later
// The column of a table that tells the grids apart, and what it measures.

#include "sizeColumn.H"

#include "numberText.H"
#include "textFile.H"
#include "wordTools.H"

#include <array>
#include <cmath>
#include <set>

namespace
{

using namespace convergence;

std::vector<double> distinctSizes(const sizeColumn& column)
{
    std::set<double> sizes;
    for (const std::optional<double>& size : column.sizes)
    {
        if (size)
        {
            sizes.insert(*size);
        }
    }
    return {sizes.begin(), sizes.end()};
}

//- Such as 16, 32, 64: few enough to be the cells along one side
bool couldBeDivisions(const std::vector<double>& sizes)
{
    const bool doubling = std::adjacent_find(
                              sizes.begin(),
                              sizes.end(),
                              [](double a, double b) { return b > 2.1 * a; })
                          == sizes.end();
    return sizes.back() <= (doubling ? 5000 : 256);
}

//- The kind that the numbers show, where the name does not
std::optional<sizeKind> evidentKind(
    const sizeColumn& column, const tableOptions& options)
{
    const std::vector<double> sizes = distinctSizes(column);
    const bool whole = std::all_of(
        sizes.begin(),
        sizes.end(),
        [](double x) { return x == std::floor(x); });
    if (column.meaning.kind == sizeKind::cells)
    {
        const bool clear = options.dimension == 1 || !couldBeDivisions(sizes);
        return clear ? std::optional(sizeKind::cells) : std::nullopt;
    }

    // 1, 2, 4 are relative spacings, but 1, 2, 3 may only number the grids
    if (!whole || (sizes.front() == 1 && sizes.back() > double(sizes.size())))
    {
        return sizeKind::spacing;
    }
    if (sizes.front() >= 100 && !couldBeDivisions(sizes))
    {
        return sizeKind::cells;
    }
    return {};
}

//- The power of the spacing that the size goes with, at least and at most
std::array<double, 2> powersOf(const columnName& meaning)
{
    switch (meaning.kind)
    {
    case sizeKind::divisions:
        return {-1, -1};
    case sizeKind::cells:
        return {-3, -1};
    case sizeKind::timeStep:
        return {1, 2};
    default:
        return {meaning.vague ? -3.0 : 1.0, 1};
    }
}

//- The power of b that a goes with, between b's least and greatest row
std::optional<double> powerBetween(const sizeColumn& a, const sizeColumn& b)
{
    std::vector<std::pair<double, double>> both;
    for (std::size_t row = 0; row < a.sizes.size(); ++row)
    {
        const std::optional<double> x = b.sizes[row];
        const std::optional<double> y = a.sizes[row];
        if (x && y)
        {
            both.emplace_back(std::log(*x), std::log(*y));
        }
    }
    std::sort(both.begin(), both.end());
    if (both.empty() || both.front().first == both.back().first)
    {
        return {};
    }
    return (both.back().second - both.front().second)
           / (both.back().first - both.front().first);
}

//- Lower is better
double rankOf(const sizeColumn& column, const tableOptions& options)
{
    const columnName& meaning = column.meaning;
    const long filled = std::count_if(
        column.sizes.begin(),
        column.sizes.end(),
        [](const std::optional<double>& size) { return size.has_value(); });
    if (!column.varies())
    {
        return 30;
    }
    if (column.index == 0
        && (meaning.bare == "h"
            || (meaning.bare == "cells" && options.dimension)))
    {
        return -1;
    }
    const bool ofNodes = holds(meaning.bare, "node")
                         || holds(meaning.bare, "point")
                         || holds(meaning.bare, "vertices");
    return (filled < long(column.sizes.size()) ? 20 : 0)
           + (meaning.vague && meaning.kind == sizeKind::spacing
                  ? 11
                  : 4 * int(meaning.kind) + (meaning.vague ? 2 : ofNodes))
           + (meaning.ofOneShape ? 0.5 : 0);
}

void checkRivals(
    const tableCells& table,
    const std::vector<sizeColumn>& ranked,
    const tableOptions& options,
    const std::string& name,
    noteList& notes)
{
    const sizeColumn& best = ranked.front();
    const std::string& title = table.header.cells[best.index];
    for (auto rival = ranked.begin() + 1; rival != ranked.end(); ++rival)
    {
        const std::string& other = table.header.cells[rival->index];
        const double power = powerBetween(*rival, best).value_or(0);
        const bool level = rankOf(*rival, options) == rankOf(best, options);
        if (!rival->varies() || rankOf(*rival, options) >= 20)
        {
            continue;
        }
        if (rankOf(best, options) >= 0
            && (!rival->agreesWith(best)
                || (level && std::abs(power - 1) > 0.05)))
        {
            throw inputError(
                name,
                ": '",
                title,
                "' and '",
                other,
                "' could both be the size of the grid, and they disagree."
                " Choose one with -size.");
        }
        if (best.meaning.kind == sizeKind::spacing
            && rival->meaning.kind == sizeKind::cells && rival->agreesWith(best)
            && options.dimension
            && std::abs(power / *options.dimension + 1) > 0.1)
        {
            notes.add(
                name,
                ": '",
                other,
                "' and -dimension ",
                *options.dimension,
                " give other ratios than '",
                title,
                "', which is used. -size chooses.");
        }
    }
}

} // namespace

std::pair<std::string, std::string> convergence::splitSuffix(
    const std::string& cell)
{
    const std::size_t end = cell.find_last_of("0123456789.") + 1;
    const std::string suffix(trimmed(cell.substr(end)));
    if (multiplierOf(suffix) || isLengthOrTimeUnit(suffix) || suffix == "K")
    {
        return {cell.substr(0, end), suffix == "K" ? "k" : suffix};
    }
    return {cell, ""};
}

convergence::sizeColumn::sizeColumn(
    const tableCells& table, std::size_t column, char decimalMark)
    : index(column),
      meaning(table.header.cells[column])
{
    meaning.vague = meaning.vague || !meaning.isSize();
    std::optional<std::string> unit;
    for (const tableCells::row& row : table.rows)
    {
        const auto [digits, suffix] = splitSuffix(row.cells[column]);
        const std::optional<double> factor = multiplierOf(suffix);
        std::optional<double> size = localNumber(digits, decimalMark);
        if (size && factor && meaning.vague)
        {
            meaning.kind = sizeKind::cells;
        }
        meaning.vague = meaning.vague && !(size && !suffix.empty());

        // Units may be shown, but are not converted
        const std::string ownUnit = factor ? "" : suffix;
        unit = unit || !size ? unit : ownUnit;
        if (!size || *size <= 0 || *size > 1e300 || unit != ownUnit)
        {
            sizes.emplace_back();
            continue;
        }
        const double scale = factor.value_or(meaning.multiplier);
        sizes.emplace_back(scale == 1 ? *size : std::round(*size * scale));
    }
}

bool convergence::sizeColumn::varies() const
{
    return distinctSizes(*this).size() > 1;
}

bool convergence::sizeColumn::agreesWith(const sizeColumn& other) const
{
    const std::optional<double> power = powerBetween(*this, other);
    for (const double mine : powersOf(meaning))
    {
        for (const double theirs : powersOf(other.meaning))
        {
            // The band is wide, as snappy meshes grow more slowly than 1/h^3
            const double share = power.value_or(0) * theirs / mine;
            if (share > 0.55 && share < 1.8)
            {
                return true;
            }
        }
    }
    return false;
}

convergence::sizeColumn convergence::chooseSize(
    const tableCells& table,
    std::vector<sizeColumn> candidates,
    const tableOptions& options,
    const std::string& name,
    noteList& notes)
{
    std::stable_sort(
        candidates.begin(),
        candidates.end(),
        [&](const sizeColumn& a, const sizeColumn& b)
        { return rankOf(a, options) < rankOf(b, options); });
    checkRivals(table, candidates, options, name, notes);

    sizeColumn best = candidates.front();
    columnName& meaning = best.meaning;
    const std::string& title = table.header.cells[best.index];
    if (!best.varies())
    {
        // The rows get the message
        return best;
    }
    const std::optional<sizeKind> kind = options.sizeIs ? options.sizeIs
                                         : meaning.vague
                                             ? evidentKind(best, options)
                                             : meaning.kind;
    if (!kind)
    {
        throw inputError(
            name,
            ": the numbers of '",
            title,
            "' could be spacings, total cell counts, or cells along one side."
            " Give -sizeIs spacing, cells or divisions, or choose another"
            " column with -size.");
    }
    meaning.kind = *kind;
    meaning.vague = false;

    constexpr std::array described{
        "the grid spacing",
        "cells or steps along one direction, so the spacing is its inverse",
        "the total number of cells",
        "the time step"};
    if (rankOf(best, options) >= 0 || options.sizeIs)
    {
        notes.add(
            name,
            table.named ? "" : " has no header",
            ": '",
            title,
            "' is read as ",
            described.at(std::size_t(*kind)),
            options.sizeIs ? "." : ". -size and -sizeIs change that.");
    }
    if (*kind == sizeKind::cells && !options.sizeIs && options.dimension != 1
        && couldBeDivisions(distinctSizes(best)))
    {
        notes.add(
            name,
            ": '",
            title,
            "' is small for a total. If it counts the cells along one side,"
            " the orders are wrong: give -sizeIs divisions.");
    }
    return best;
}
