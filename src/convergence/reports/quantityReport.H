// SPDX-License-Identifier: GPL-3.0-or-later
// The tables and pictures of the grid convergence of single quantities.

#ifndef quantityReport_H
#define quantityReport_H

#include "limitedIndex.H"
#include "quantityTable.H"
#include "reportFolder.H"

namespace convergence
{

//- Treats each consecutive triple of grids, the finest first
void reportQuantities(
    const quantityTable& table,
    double targetGci,
    reportFolder& folder,
    noteList& notes);

//- As above, for several studies in one report
void reportQuantities(
    const std::vector<quantityTable>& tables,
    double targetGci,
    const orderLimits& limits,
    reportFolder& folder,
    noteList& notes);

} // namespace convergence

#endif
