// SPDX-License-Identifier: GPL-3.0-or-later
// Counts what an update achieved.

#ifndef bfecc_fringeReport_H
#define bfecc_fringeReport_H

#include "connectivity.H"
#include "oversetZones.H"
#include "rowTable.H"

namespace Foam::bfecc
{

//- Each list has an entry for each zone
struct fringeCounts
{
    labelList nCalculated;

    //- The acceptors with donors, and without
    labelList nServed, nOrphans;

    //- A zone with no calculated cell, or with orphans alone; or -1
    label firstUnsolvable() const;

    //- Whether every zone receives values from another
    bool isTwoWay() const { return !nServed.found(0); }
};

//- Collective. Logs one line, and where any orphans are.
fringeCounts countFringe(
    const oversetZones& zones,
    const labelUList& cellTypes,
    const std::vector<rowRequest>& acceptors,
    const rowTable& rows);

//- Logs one line, if there is a blend
void reportBlend(const blendCounts& blend);

//- Collective. As countFringe, but it stops at an unsolvable zone, and returns only
//  whether the coupling is two-way.
bool reportFringe(
    const oversetZones& zones,
    const labelUList& cellTypes,
    const std::vector<rowRequest>& acceptors,
    const rowTable& rows);

} // namespace Foam::bfecc

#endif
