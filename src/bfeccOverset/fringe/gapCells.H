// SPDX-License-Identifier: GPL-3.0-or-later
// What an update has made of the cells where two walls come close.

#pragma once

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

//- A face that another zone's wall closes, wholly or in part. Both sides of a
//  coupled face list it.
struct wallFace
{
    label face;

    //- The solved cell, or -1 if that is on the other side of a coupled face.
    //  Where neither side is a ghost, it is the owner.
    label cell;

    //- As ghostCell has it
    label source;

    //- How far the wall is on the way from that cell's centre to the ghost's
    scalar fraction;

    //- The part that is open: none, if one side is a ghost
    scalar aperture = 0;

    //- At a ghost: the part of the solved cell's other faces that is open
    scalar wayOn = 1;

    //- What the aperture gains where the flow is as fast at the wall as beside it
    scalar plugGain = 0;

    //- The same if the first cell keeps all of that gain
    scalar firstCellGain = 0;
};

//- A hole on its own zone's wall, where that lies in a solid or a closed gap
struct dryCell
{
    label cell;
    label face;

    //- The nearest global cell of that zone that has values and lies beside a
    //  dry one, or -1
    label shore;
};

//- A face of a zone's own wall, under which a closed gap still holds a film
struct filmFace
{
    label face;

    //- As ghostCell has it
    label source;

    //- The part of its displacement that the film passes on
    scalar wetness;

    //- The global ghost through which that reaches the fluid
    label vent;

    //- The other wall's normal. Along that wall the face displaces no film, but only
    //  this further part of its area, which lies in the fluid.
    vector otherNormal = Zero;
    scalar slidingPart = 0;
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
    std::vector<filmFace> film;

    //- The cells that are solved beside another zone's wall, and those that
    //  are closed though their centre lies in the fluid
    std::vector<label> immersed, shut;

    //- The acceptors in a narrow gap, which no wider overlap could serve better
    std::vector<label> passive;

    //- The closed cells on the finer zone's wall, where two walls touch
    std::vector<label> contact;

    // Over all ranks
    label nGhosts = 0, nImmersed = 0, nShut = 0, nDry = 0;

    //- The immersed and shut cells that are so for want of a donor
    label nUnserved = 0;

    std::vector<gapEvent> events;
};

} // namespace Foam::bfecc
