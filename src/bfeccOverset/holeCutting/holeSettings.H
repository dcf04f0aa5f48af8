// SPDX-License-Identifier: GPL-3.0-or-later
// What the user may choose about native hole cutting.

#pragma once

#include "boolList.H"
#include "scalar.H"

namespace Foam::bfecc
{

//- Which zones are blanked where a higher one covers them
enum class blanking
{
    none,

    //- Those with no overset patch, which would otherwise not be coupled back
    background,

    all
};

struct holeSettings
{
    blanking blanked = blanking::background;

    //- The overlap that blanking leaves, in cells of the coarser mesh
    scalar overlapCells = 4;

    //- If positive, the overlap as a length instead
    scalar overlapWidth = 0;

    //- Whether the user gave the overlap. If not, the blend adds to it.
    bool overlapIsGiven = false;

    //- The width of the blend at a blanked edge, in cells; 0 for none
    scalar blendCells = 2;

    //- Whether to blend though nothing has moved
    bool blendsAtRest = false;

    //- The gap, in cells of the coarser mesh, below which the finer solves it
    //  alone; 0 for no treatment of gaps at all
    scalar gapCells = 4;

    //- For each patch, whether it cuts holes
    boolList cuts;

    //- Whether the user named those patches
    bool cutsAreNamed = false;
};

} // namespace Foam::bfecc
