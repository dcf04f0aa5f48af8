// SPDX-License-Identifier: GPL-3.0-or-later
// Finds what makes a zone unsolvable, and the advice that fits the case.

#pragma once

#include "fringeReport.H"
#include "runStop.H"

namespace Foam::bfecc
{

struct zoneExtent
{
    boundBox before = boundBox::invertedBox;
    boundBox now = boundBox::invertedBox;

    //- The furthest that a point has moved since the last update
    scalar stride = 0;
};

//- What the advice depends on
struct faultContext
{
    const fvMesh& mesh;
    const oversetZones& zones;

    //- The mesh's points at the last update; empty at the first
    const pointField& pointsBefore;

    bool isNative;

    //- Empty until they are needed
    mutable std::vector<zoneExtent> extents{};
};

//- Collective. Inverted cells, or motion so wild that no search should be tried.
runFault findRunaway(const faultContext& context);

//- Collective. The zones that have no calculated cell because of where they
//  lie, and may move on. Where nothing moves, that is a fault of the set-up,
//  unless the zone is a block with no wall that others cover. slept is the last
//  answer.
boolList findSleepers(
    const faultContext& context,
    const fringeCounts& counts,
    const labelUList& cellTypes,
    const boolList& slept);

//- Collective. flood is what the connectivity has to say.
runFault findZoneFault(
    const faultContext& context,
    const fringeCounts& counts,
    const std::string& flood);

} // namespace Foam::bfecc
