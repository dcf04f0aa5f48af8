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

//- Collective. Each place is of the acceptor that askers gives, and those of one come in the order of the zones. The soundest donor wins, then the finest, and then that of the higher zone.
std::vector<donorChoice> chooseDonors(
    const cellLinks& links,
    const labelUList& cellTypes,
    std::size_t nAcceptors,
    const std::vector<location>& places,
    const std::vector<std::size_t>& askers);

//- Collective. The same, with nZones places for each acceptor.
std::vector<donorChoice> chooseDonors(
    const cellLinks& links,
    const labelUList& cellTypes,
    label nZones,
    const std::vector<location>& places);

} // namespace Foam::bfecc
