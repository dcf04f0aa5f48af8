// SPDX-License-Identifier: GPL-3.0-or-later
// Takes the level out of a potential in each sealed pocket.

#pragma once

#include "bfeccStencil.H"
#include "fvMatrices.H"

namespace Foam::bfecc
{

//- The flow's pockets keep their mean pressure when they are squeezed, so the
//  added mass must not resist that either
class pocketLevels
{
    //- For each cell, or -1
    labelList pocketOf_;
    label count_ = 0;

public:
    //- Collective. The stencil may be null.
    pocketLevels(const bfeccStencil* stencil, const volScalarField& pressure);

    //- Collective. Let the pockets yield as the flow's do.
    void addYield(fvScalarMatrix& equation, label nDims) const;

    //- Collective
    void takeOut(volScalarField& potential) const;
};

} // namespace Foam::bfecc
