// SPDX-License-Identifier: GPL-3.0-or-later
// Puts the walls of narrow gaps into the momentum equation.

#pragma once

#include "fvMesh.H"

namespace Foam::bfecc
{

//- Solvers take A and H from a matrix that they never hand to the mesh. Only
//  their fvOptions see it, so this adds one to them, if they have none yet.
void constrainMomentumAtWalls(const fvMesh& mesh);

} // namespace Foam::bfecc
