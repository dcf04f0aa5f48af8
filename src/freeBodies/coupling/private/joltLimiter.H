// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps the jolts of gaps that shut and open from driving the bodies.

#pragma once

#include "bodyAlgebra.H"

namespace Foam::bfecc
{

//- When a gap's cell shuts or opens, the flow must change its path within one step, and answers with a pulse of pressure. That is an impact, and must be an inelastic one: it may stop the bodies, but not throw them back.
class joltLimiter
{
    //- The fluid's force in the last step, without its jolt
    column smooth_;

    label stepsLeft_ = 0;
    label nLimited_ = 0;

public:
    //- A gap's cells have changed since the last step
    void expectJolt();

    //- Call once a step. The part of the fluid's force that must not act. The velocity is what all forces would give, and the mobility is that for a force in this step.
    column excess(
        const column& fluid,
        const column& others,
        const denseMatrix& mobility,
        const column& velocity);

    void write(dictionary& state) const;
    void read(const dictionary& state);
};

} // namespace Foam::bfecc
