// SPDX-License-Identifier: GPL-3.0-or-later
// The table and pictures of the uncertainty from four or more grids.

#ifndef leastSquaresReport_H
#define leastSquaresReport_H

#include "quantityTable.H"
#include "reportFolder.H"

namespace convergence
{

//- Writes nothing unless some table has that many
void reportLeastSquares(
    const std::vector<quantityTable>& tables,
    double formalOrder,
    reportFolder& folder,
    noteList& notes);

} // namespace convergence

#endif
