// SPDX-License-Identifier: GPL-3.0-or-later
// Gives back, in the overlap, the liquid that the fringes have gained or lost.

#pragma once

#include "stage.H"
#include "twoPhases.H"
#include "weightField.H"

namespace Foam::bfecc
{

//- It keeps account of the mass, which unlike a phase's volume also holds with
//  compression and phase change.
class phaseBalance
{
    const fringeView& stencil_;
    weightField& weight_;

    //- Written with each time. It holds the mass that the domain should have.
    IOdictionary record_;

    //- That mass at the start of this step, if there is an account
    std::optional<scalar> owed_;
    int64_t notedEvent_ = -1;
    stepMemory<string> memory_;

    //- Collective. Returns the mass that it has added.
    scalar raiseSurface(const twoPhases& phases, scalar mass) const;

    bool hadBlend_ = false;

public:
    phaseBalance(const fringeView& stencil, weightField& weight);

    //- Collective. Call at the start of a step, before the mesh moves.
    void settle();

    //- Collective. Call once the step's mass flux is known.
    void noteStep();
};

} // namespace Foam::bfecc
