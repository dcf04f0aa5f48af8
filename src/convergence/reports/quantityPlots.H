// SPDX-License-Identifier: GPL-3.0-or-later
// Pictures of a quantity against the grid spacing.

#ifndef quantityPlots_H
#define quantityPlots_H

#include "gridConvergence.H"
#include "leastSquaresUncertainty.H"
#include "linePlot.H"
#include "quantityTable.H"

namespace convergence
{

//- A report has no more pictures of one kind
constexpr std::size_t maxPictures = 50;

//- With the result of the three finest grids
linePlot valuePlot(
    const quantityTable& table,
    std::size_t quantity,
    const gridConvergence& result);

linePlot fitPlot(
    const quantityTable& table,
    std::size_t quantity,
    const leastSquaresUncertainty& result);

} // namespace convergence

#endif
