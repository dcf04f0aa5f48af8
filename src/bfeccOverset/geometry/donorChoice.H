// SPDX-License-Identifier: GPL-3.0-or-later
// Chooses among the zones that hold an acceptor.

#pragma once

#include "cellLocator.H"

namespace Foam::bfecc
{

struct donorChoice
{
    //- The global cell, or -1 if no zone holds the acceptor
    label cell = -1;

    //- Whether that cell is anything but a hole
    bool isLive = false;

    //- Whether it is live, and does not itself wait for values beside a wall
    bool isSound = false;

    //- As location has it
    vector shift = Zero;
};

//- A cell type for chooseDonors alone: an acceptor beside another zone's wall
constexpr label acceptorAtWall = -1;

//- Collective. places has nZones entries for each acceptor. The soundest donor
//  wins, then the finest, and then that of the higher zone.
std::vector<donorChoice> chooseDonors(
    const cellLinks& links,
    const labelUList& cellTypes,
    label nZones,
    const std::vector<location>& places);

} // namespace Foam::bfecc
