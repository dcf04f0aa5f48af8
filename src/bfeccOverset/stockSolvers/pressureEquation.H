// SPDX-License-Identifier: GPL-3.0-or-later
// How the stock solvers make their pressure equation, and use its solution.

#pragma once

#include "fluxAmendment.H"

namespace Foam::bfecc
{

//- Collective. The value that setReference mixed into a Laplacian's source, at
//  a cell that is -1 on the other ranks, with the coefficient given.
scalar pinnedValue(const fvScalarMatrix& equation, label cell, scalar pin);

//- Collective. Interpolate the acceptors' pressure again, and keep the
//  conservative fluxes. Left in the pressure, the offset would push the cells
//  next to the fringe.
void moveOffsetIntoFlux(fvScalarMatrix& equation, fluxAmendment& flux);
void moveOffsetIntoFlux(fvScalarMatrix& equation, scalar diagonalSign);

//- Whether the predicted flux is relative to a moving mesh, as it is only in
//  the compressible solver without gravity
bool predictsRelativeFlux(const fvScalarMatrix& equation);

} // namespace Foam::bfecc
