// SPDX-License-Identifier: GPL-3.0-or-later
// One quantity on three consecutive grids, and the doubts about it.

#include "gridTriple.H"

#include <algorithm>
#include <cmath>

namespace
{

using convergence::quantityTable;

//- The largest difference between two grids that rounding alone can make
double hiddenStep(
    const quantityTable::grid& a,
    const quantityTable::grid& b,
    std::size_t quantity)
{
    return a.roundOffs.empty() ? 0
                               : a.roundOffs[quantity] + b.roundOffs[quantity];
}

bool withinRounding(
    const quantityTable::grid& a,
    const quantityTable::grid& b,
    std::size_t quantity)
{
    return std::abs(a.values[quantity] - b.values[quantity])
           < 1.001 * hiddenStep(a, b, quantity);
}

} // namespace

const char* convergence::doubtName(doubt kind)
{
    constexpr std::array names{
        "growing",
        "oscillating",
        "zeroValue",
        "implausibleOrder",
        "closeGrids",
        "rounded"};
    return names.at(static_cast<std::size_t>(kind));
}

convergence::gridTriple::gridTriple(
    const quantityTable& table,
    std::size_t quantity,
    std::size_t finest,
    double targetGci,
    const orderLimits& limits)
    : fine(table.grids[finest]),
      medium(table.grids[finest + 1]),
      coarse(table.grids[finest + 2]),
      values{
          coarse.values[quantity],
          medium.values[quantity],
          fine.values[quantity]},
      ratios(table.ratiosFrom(finest)),
      result(values[0], values[1], values[2], ratios),
      limited(
          values,
          ratios.fine,
          result,
          limits,
          hiddenStep(fine, medium, quantity)),
      nasaGci(
          fractionOf(nasaUncertainty(values, ratios.fine, result), values[2]))
{
    const auto consider = [&](bool applies, doubt kind)
    { doubts.insert(doubts.end(), applies, kind); };
    const bool shrinking = result.extrapolated.has_value();
    consider(!shrinking, doubt::growing);
    consider(
        shrinking && result.type == convergenceType::oscillatory,
        doubt::oscillating);
    consider(shrinking && !result.gciFine, doubt::zeroValue);
    consider(
        shrinking && result.order && !limits.plausible(*result.order),
        doubt::implausibleOrder);
    consider(tooClose(ratios), doubt::closeGrids);
    consider(
        withinRounding(fine, medium, quantity)
            || withinRounding(medium, coarse, quantity),
        doubt::rounded);

    const std::optional<double> factor = result.spacingFactorFor(targetGci);
    if (!factor)
    {
        return;
    }
    targetSpacing = *factor * fine.spacing;
    if (fine.cells && table.dimension)
    {
        const double cells = *fine.cells / std::pow(*factor, *table.dimension);
        if (std::isfinite(cells))
        {
            targetCells = std::max(1.0, std::ceil(cells));
        }
    }
}

std::optional<double> convergence::gridTriple::relativeChange() const
{
    return fractionOf(values[2] - values[1], values[2]);
}

std::optional<double> convergence::gridTriple::relativeError() const
{
    return fractionOf(
        result.extrapolated.value_or(0) - values[2], result.extrapolated);
}

std::optional<double> convergence::gridTriple::limitedGci() const
{
    return fractionOf(limited.uncertainty, values[2]);
}

std::string convergence::gridTriple::warnings() const
{
    std::string names;
    for (const doubt kind : doubts)
    {
        names += names.empty() ? "" : " ";
        names += doubtName(kind);
    }
    return names;
}
