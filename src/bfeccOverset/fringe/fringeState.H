// SPDX-License-Identifier: GPL-3.0-or-later
// All that one update of the stencil found.

#pragma once

#include "bitSet.H"
#include "fringeReport.H"

namespace Foam::bfecc
{

//- Only fringeBuilder writes it
struct fringeState
{
    //- Counts the updates that did any work
    label revision = 0;

    labelList cellTypes;

    //- The cell types as donors: blended cells count as calculated, so that
    //  other rows do not change as the blend passes, and ghosts as holes
    labelList roles;

    //- By cell: the part of its equation that interpolation replaces
    scalarList shares;

    // By row. The rows are unlimited, and null before the first update.
    labelList acceptorCells;
    std::vector<rowRequest> acceptors;
    std::unique_ptr<rowTable> rows;

    //- The rows that have acceptors among their donors, and whether any rank has
    bitSet isChained;
    bool hasChains = false;

    //- The holes that no cell reads which keeps any of its own equation
    labelList idleHoles;

    //- The acceptors that were holes before
    labelList uncovered;

    gapCells gaps;
    blendCounts blend;
    fringeCounts counts;
    bool isTwoWay = false;

    //- As the connectivity says of itself
    bool isExact = false;

    //- What would stop a run, with the cure; or empty
    std::string fault;

    //- The cells will change before the first step, and nothing is judged until then
    bool isDraft = false;
};

} // namespace Foam::bfecc
