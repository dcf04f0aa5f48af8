// SPDX-License-Identifier: GPL-3.0-or-later
// Lays out the nested boxes that step from a body's cells to the background's.

#pragma once

#include "background.H"

namespace meshMaker
{

//- A box of hexahedra
struct cellBlock
{
    //- The places of its grid's planes. In a flat direction there are two.
    std::vector<double> planes[3];

    //- On a study's coarsest grid
    vector cell;

    //- Those at which it ends
    std::vector<mirrorPlane> mirrors;

    boundBox box() const;
    double nCells() const;
};

//- Lengths are those of a study's coarsest grid
struct blockPlan
{
    //- Along the wall, and of the wall's first cell
    double wallCell, firstHeight;

    //- The body's mesh reaches this far, to cells of this size
    double reach, outerCell;

    //- In 3-D, that mesh is cut from this, and split this often at the wall
    cellBlock nearBox;
    int wallLevel = 0;

    //- From the finest
    std::vector<cellBlock> blocks;

    vector backgroundCell;

    //- The height of the background's cells at a free surface near the body
    std::optional<double> surfaceCell;

    //- The body's meshes end at the planes in 'cuts'
    blockPlan(
        const meshRequest& request,
        const background& ground,
        const boundBox& body,
        const std::vector<mirrorPlane>& cuts,
        noteList& notes);
};

//- The direction against gravity or, with none, the last that is solved
int upDirection(const meshRequest& request, const background& ground);

} // namespace meshMaker
