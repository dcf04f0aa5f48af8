// SPDX-License-Identifier: GPL-3.0-or-later
// Makes movingWallVelocity second order on a free body.

#pragma once

#include "bodyAlgebra.H"
#include "volFields.H"

namespace Foam::bfecc
{

//- OpenFOAM slides the wall at the last step's mean velocity, whatever the time
//  scheme. This gives it the velocity at a centre, for the current step.
void slideWall(
    volVectorField& U, label patchi, const point& centre, const six& velocity);

} // namespace Foam::bfecc
