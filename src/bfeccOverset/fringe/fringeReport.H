// SPDX-License-Identifier: GPL-3.0-or-later
// Counts what an update achieved.

#pragma once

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

    //- The zones that have no calculated cell, but may get some by moving
    boolList sleeps{};

    //- A zone that is awake with no calculated cell, or with orphans alone; or -1
    label firstUnsolvable() const;

    bool isAsleep(label zone) const
    {
        return zone < sleeps.size() && sleeps[zone];
    }

    //- Whether every zone that is awake receives values from another
    bool isTwoWay() const;

    label nAwake() const
    {
        return nServed.size()
               - label(std::count(sleeps.begin(), sleeps.end(), true));
    }
};

//- Collective. Logs one line, and where any orphans are. Acceptors that
//  cellTypes has as holes stand in for walls, and are left out.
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
