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

//- The room that the parts take
struct bodyRoom
{
    struct part
    {
        boundBox bounds;
        bool needsBox;
    };
    std::vector<part> parts;

    //- Of all parts, as their files give them
    boundBox bounds = boundBox::invertedBox;

    //- That on which -Re is taken
    double length = 0;

    //- The planes at which the meshes end
    std::vector<mirrorPlane> cuts;

    //- A rotor's unit axis, or zero; and a point on it
    vector axis = Foam::Zero;
    point centre = Foam::Zero;

    //- All that a box passes through as the rotor turns
    boundBox swept(const boundBox& box) const;
};

//- Lengths are those of a study's coarsest grid
struct blockPlan
{
    //- Along the wall, and of the wall's first cell
    double wallCell, firstHeight;

    //- The body's mesh reaches this far, to cells of this size
    double reach, outerCell;

    //- In 3-D, a surface's mesh is cut from its part's box, and split this often at the wall
    std::vector<cellBlock> nearBoxes;
    int wallLevel = 0;

    //- From the finest
    std::vector<cellBlock> blocks;

    //- With -adaptive, once it is halved so often
    vector backgroundCell;
    int backgroundLevels = 0;

    //- The height of the background's cells at a free surface near the body
    std::optional<double> surfaceCell;

    blockPlan(
        const meshRequest& request,
        const background& ground,
        const bodyRoom& room,
        noteList& notes);
};

//- The direction against gravity or, with none, the last that is solved
int upDirection(const meshRequest& request, const background& ground);

} // namespace meshMaker
