// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the cells and faces that stand in for walls in narrow gaps.

#pragma once

#include "gapCells.H"
#include "holeCutter.H"

namespace Foam::bfecc
{

//- The nearest face of another zone that bounds the fluid at a cell
std::optional<surfaceHit> nearestForeignWall(
    const cellLinks& links,
    const oversetZones& zones,
    const holeCutter& cutter,
    label celli,
    scalar reach);

//- Collective. Adds the ghosts and their faces. isSolved tells the cells that
//  keep any part of their own equations.
void findGhosts(
    const cellLinks& links,
    const oversetZones& zones,
    const holeCutter& cutter,
    const labelUList& cellTypes,
    const boolList& isSolved,
    gapCells& gaps);

} // namespace Foam::bfecc
