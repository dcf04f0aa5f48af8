// SPDX-License-Identifier: GPL-3.0-or-later
// Notices when a stock method's holes have spread into the fluid.

#pragma once

#include "zoneSearch.H"

namespace Foam::bfecc
{

//- A hole is lost fluid if it lies in no solid, and no other zone has a live
//  cell there. Holes in a body, or outside the domain, thus raise no alarm.
class floodCheck
{
    const cellLinks& links_;
    const oversetZones& zones_;
    zoneSearch& search_;

    //- Empty before the first update
    boolList wasHole_;
    label nHolesBefore_ = -1;

    // Both are collective
    std::string checkPatches(const labelUList& cellTypes);
    std::string checkGrowth(const labelUList& cellTypes);

public:
    floodCheck(
        const cellLinks& links, const oversetZones& zones, zoneSearch& search);

    //- Collective, once an update. Says what makes a run worthless, or nothing.
    //  A smaller loss gets a warning.
    std::string examine(const labelUList& cellTypes);
};

} // namespace Foam::bfecc
