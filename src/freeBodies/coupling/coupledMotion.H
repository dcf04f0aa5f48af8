// SPDX-License-Identifier: GPL-3.0-or-later
// Moves all bodies of the solver addedMass together, once a step.

#pragma once

#include "bodyFiles.H"
#include "keptAddedMass.H"
#include "seenMotion.H"
#include "zigzagGuard.H"
#include "joltLimiter.H"

namespace Foam::bfecc
{

//- Leapfrog: the forces at a step's start kick the bodies, which then drift.
//  With M their inertia, A the added mass and F the fluid's force,
//      (M + A) a = F + A (the acceleration that the flow saw) + other forces
//  docs/freeBodies.md has the rest.
class coupledMotion
{
    bodyGroup& group_;
    const fvMesh& mesh_;
    bodyFiles files_;

    //- That of the last step's middle, or after its impacts
    column velocity_;

    //- How long the last step was, or 0 before the first
    scalar lastStep_ = 0;

    //- The fluid's at a fresh start, for as long as it stands in, and how long it has
    column firstForce_;
    scalar firstSpan_ = 0;

    //- The first pressures that answer a misfit of the first field
    label joltedSteps_ = 0;

    //- In the last step. Empty if a film or a contact acted in that.
    column smoothAcceleration_;

    seenMotion seen_;
    keptAddedMass kept_;
    zigzagGuard guard_;
    joltLimiter jolts_;

    // At this step's start

    std::vector<bodyPlace> places_;
    std::vector<wallClearance> clearances_;

    //- Six for each body, about its wall's centre
    column fluidForces_;

    //- In the bodies' coordinates
    struct fluidTerms
    {
        //- Without its answer to their acceleration
        column force;

        denseMatrix addedMass;

        //- The inertia that the step needs to be stable with viscosity
        denseMatrix demand;
    };

    bool startsAfresh() const;

    //- No solver has made the first pressure, and the next few may hold a jolt. So the first force stands in, until a sound one comes. Returns the impulse that is then owed.
    column passStart(column& force, scalar span);

    // All collective

    fluidTerms readFluid(const denseMatrix& inertia, const denseMatrix& free);

    denseMatrix currentAddedMass(
        const keptAddedMass::snapshots& now,
        const volScalarField& density,
        const std::function<scalar(const denseMatrix&)>& shareOf);

    //- What the flow has seen before the first step
    void startSeeing(
        const denseMatrix& jacobian,
        const denseMatrix& addedMass,
        const denseMatrix& inertia);

    void slideWalls(const column& displacement) const;

public:
    explicit coupledMotion(bodyGroup& group);

    //- Collective
    void advance();

    const std::vector<wallClearance>& clearances() const { return clearances_; }

    void write(dictionary& state) const;

    //- A state of other bodies is passed over
    void read(const dictionary& state);
};

} // namespace Foam::bfecc
