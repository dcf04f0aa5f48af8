// SPDX-License-Identifier: GPL-3.0-or-later
// Puts the walls of narrow gaps into the momentum equation.

#ifndef bfecc_momentumWalls_H
#define bfecc_momentumWalls_H

#include "fvMesh.H"

namespace Foam::bfecc
{

//- Solvers take A and H from a matrix that they never hand to the mesh. Only
//  their fvOptions see it, so this adds one to them, if they have none yet.
void constrainMomentumAtWalls(const fvMesh& mesh);

} // namespace Foam::bfecc

#endif
