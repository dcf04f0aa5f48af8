// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the acceptors that have no donor, or too few.

#pragma once

#include "bfeccStencil.H"

namespace Foam::bfecc
{

//- From this depth on, a donor has the two cells each way that a row spans
constexpr label ampleDepth = 3;

enum class fault
{
    orphan,
    thinOverlap,
    scarceDonors,

    //- Thin where two walls meet, or where a third zone's fringe or wall crosses; no mesh could cure those
    junction,
    crossing
};

struct faultyAcceptor
{
    fault kind;
    label zone;
    label donorZone;
    label cellsShort;
    scalar donorSize;
    point position;
};

std::vector<faultyAcceptor> findFaults(const bfeccStencil& stencil);

} // namespace Foam::bfecc
