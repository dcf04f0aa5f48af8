// SPDX-License-Identifier: GPL-3.0-or-later
// What an update has made of the cells where two walls come close.

#ifndef bfecc_gapCells_H
#define bfecc_gapCells_H

#include "labelList.H"
#include "point.H"

#include <vector>

namespace Foam::bfecc
{

//- A closed cell beside a solved one. It stands in for another zone's wall,
//  and is an acceptor with no donor, so that solvers do not mask its faces.
struct ghostCell
{
    label cell;

    //- The global boundary face whose conditions it takes
    label source;
};

//- Between a solved cell and a ghost. Both sides of a coupled face list it.
struct wallFace
{
    label face;

    //- The solved cell, or -1 if that is on the other side of a coupled face
    label cell;

    //- The ghost's
    label source;

    //- How far the wall is on the way from that cell's centre to the ghost's
    scalar fraction;
};

//- A hole on its own zone's wall, where that lies in a solid or a closed gap
struct dryCell
{
    label cell;
    label face;

    //- The nearest global cell on that zone's walls that has values, or -1
    label shore;
};

struct gapEvent
{
    //- Or it opens
    bool closes;

    label zone, otherZone;
    point position;
};

struct gapCells
{
    std::vector<ghostCell> ghosts;
    std::vector<wallFace> faces;
    std::vector<dryCell> dry;

    //- The cells that are solved beside another zone's wall, and those that
    //  are closed though their centre lies in the fluid
    std::vector<label> immersed, shut;

    //- The closed cells on the finer zone's wall, where two walls touch
    std::vector<label> contact;

    // Over all ranks
    label nGhosts = 0, nImmersed = 0, nShut = 0, nDry = 0;

    //- The immersed and shut cells that are so for want of a donor
    label nUnserved = 0;

    std::vector<gapEvent> events;
};

} // namespace Foam::bfecc

#endif
