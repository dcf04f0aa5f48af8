// SPDX-License-Identifier: GPL-3.0-or-later
// The table by which Celik et al., J. Fluids Eng. 130 (2008), report errors.

#include "celikTable.H"

#include "inputError.H"

namespace
{

using namespace convergence;

std::vector<tableCell> rowNames(char size)
{
    std::vector<tableCell> names{"quantity"};
    for (int grid = 1; grid <= 3; ++grid)
    {
        names.push_back(
            symbol(text(size, grid), text('$', size, '_', grid, '$')));
    }
    names.push_back(symbol("r21", "$r_{21}$"));
    names.push_back(symbol("r32", "$r_{32}$"));
    for (int grid = 1; grid <= 3; ++grid)
    {
        names.push_back(symbol(text("phi", grid), text("$\\phi_", grid, '$')));
    }
    names.insert(
        names.end(),
        {symbol("p", "$p$"),
         symbol("phi ext 21", "$\\phi_\\mathrm{ext}^{21}$"),
         symbol("e a 21 (%)", "$e_\\mathrm{a}^{21}$ (\\%)"),
         symbol("e ext 21 (%)", "$e_\\mathrm{ext}^{21}$ (\\%)"),
         symbol("GCI fine 21 (%)", "GCI$_\\mathrm{fine}^{21}$ (\\%)"),
         "convergence"});
    return names;
}

} // namespace

void convergence::celikTable::add(
    const std::string& name, const gridTriple& grids)
{
    if (columns_.empty())
    {
        columns_.push_back(rowNames(grids.fine.cells ? 'N' : 'h'));
    }
    const auto size = [](const quantityTable::grid& grid)
    {
        return grid.cells ? number(grid.cells, "%.15g")
                          : number(grid.spacing, "%.5g");
    };
    columns_.push_back(
        {name,
         size(grids.fine),
         size(grids.medium),
         size(grids.coarse),
         number(grids.ratios.fine, "%.4g"),
         number(grids.ratios.coarse, "%.4g"),
         number(grids.values[2], "%.7g"),
         number(grids.values[1], "%.7g"),
         number(grids.values[0], "%.7g"),
         number(grids.result.order, "%.2f"),
         number(grids.result.extrapolated, "%.7g"),
         percent(grids.relativeChange()),
         percent(grids.relativeError()),
         percent(grids.result.gciFine),
         convergenceName(grids.result.type)});
}

convergence::textTable convergence::celikTable::table() const
{
    const auto row = [&](std::size_t i)
    {
        std::vector<tableCell> cells;
        cells.reserve(columns_.size());
        for (const std::vector<tableCell>& column : columns_)
        {
            cells.push_back(column[i]);
        }
        return cells;
    };
    textTable result(row(0));
    for (std::size_t i = 1; i < columns_.front().size(); ++i)
    {
        result.addRow(row(i));
    }
    return result;
}
