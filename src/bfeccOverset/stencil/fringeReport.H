// SPDX-License-Identifier: GPL-3.0-or-later
// Counts what an update achieved, and stops a case that it has left unsolvable.

#ifndef bfecc_fringeReport_H
#define bfecc_fringeReport_H

#include "oversetZones.H"
#include "rowTable.H"

namespace Foam::bfecc
{

//- Collective. Logs one line, and where any orphans are. Returns whether every
//  zone receives values from another.
bool reportFringe(
    const oversetZones& zones,
    const labelUList& cellTypes,
    const std::vector<rowRequest>& acceptors,
    const rowTable& rows);

} // namespace Foam::bfecc

#endif
