// SPDX-License-Identifier: GPL-3.0-or-later
// Carries the bodies through one time step, against films and contacts.

#pragma once

#include "touchSearch.H"

namespace Foam::bfecc
{

struct contactLaw
{
    scalar restitution = 0.9;
    scalar friction = 0.3;

    //- Where the lubrication stops growing
    scalar roughness = 0;

    //- Over the body's radius, where none is given
    static constexpr scalar usualRoughness = 1e-4;
};

//- A touch, in terms of the bodies' velocities
struct contactPoint
{
    touch where;
    contactLaw law;

    //- Along the normal, twice across it, and along it at the film's centre
    std::array<vector, 4> directions;

    //- For each direction: the speed of parting, from the bodies' velocities
    denseMatrix rows;
};

struct stepInContact
{
    column displacement;

    //- At the step's end
    column velocity;

    //- Four for each contact, as its directions
    column impulses;

    //- Whether any walls touched, and not only their films
    bool hasTouched = false;
};

//- The velocity is that after the step's forces have given it their kick.
//  The mobility turns an impulse into a change of velocity.
stepInContact passStep(
    const std::vector<contactPoint>& contacts,
    const denseMatrix& mobility,
    const column& velocity,
    const column& kick,
    scalar deltaT);

} // namespace Foam::bfecc
