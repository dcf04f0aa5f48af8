// SPDX-License-Identifier: GPL-3.0-or-later
// The bodies' motion as the flow's own time scheme makes it out.

#pragma once

#include "bodyAlgebra.H"
#include "fvMesh.H"

namespace Foam::bfecc
{

//- An entry of ddtSchemes
struct timeScheme
{
    bool isBackward = false;

    //- CrankNicolson's coefficient, or 0
    scalar offCentring = 0;

    //- Of the walls' velocity, and of the momentum equation
    static timeScheme ofWalls(const fvMesh& mesh);
    static timeScheme ofMomentum(const fvMesh& mesh);

    //- How much it magnifies a zigzag, once CrankNicolson's ringing is out
    scalar gain() const { return isBackward ? 2 : 1 + offCentring; }

    //- A derivative now, from the mean ones of this step and of the last, and
    //  from the last step's own
    column derivative(
        const column& mean,
        const column& lastMean,
        const column& last,
        const Time& runTime) const;
};

//- The fluid's force answers this acceleration, and not the true one
class seenMotion
{
    //- Over the last step, and at its end
    column meanVelocity_, velocity_;
    column meanAcceleration_, acceleration_;

    //- The last four forces, newest first, each with its time below it
    denseMatrix forces_;

public:
    //- For a flow that has seen this motion for a while
    void start(
        const column& velocity, const column& acceleration, const fvMesh& mesh);

    //- The mesh moves at this velocity in the current step
    void advance(const column& meanVelocity, const fvMesh& mesh);

    const column& velocity() const { return velocity_; }
    const column& acceleration() const { return acceleration_; }

    //- Call once a step. CrankNicolson magnifies a zigzag hundreds of times,
    //  and this takes that out of a force again, to second order.
    column withoutRinging(const column& force, const fvMesh& mesh);

    void write(dictionary& dict) const;
    void read(const dictionary& dict);
};

} // namespace Foam::bfecc
