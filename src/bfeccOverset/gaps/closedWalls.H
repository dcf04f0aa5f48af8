// SPDX-License-Identifier: GPL-3.0-or-later
// Ties the closed parts of a zone's own walls to the fluid beside them.

#pragma once

#include "gapCells.H"
#include "holeCutter.H"

namespace Foam::bfecc
{

//- Collective. Gives each dry cell its shore.
void findShores(
    const cellLinks& links,
    const oversetZones& zones,
    const labelUList& cellTypes,
    std::vector<dryCell>& dry);

//- Collective. A gap closes while it is still a cell wide. If its walls stopped
//  displacing fluid at once, mass would be lost, and the force could turn
//  round. So they do less and less, until they are as far into each other.
void findFilm(
    const cellLinks& links,
    const oversetZones& zones,
    const holeCutter& cutter,
    const labelUList& cellTypes,
    gapCells& gaps);

} // namespace Foam::bfecc
