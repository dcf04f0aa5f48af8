// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps the solvers' correctPhi from taking holes for obstacles.

#pragma once

#include "oversetZones.H"
#include "scalarField.H"

namespace Foam::bfecc
{

//- Collective. correctPhi solves each zone alone, holes and all, after the
//  solver has shut the holes' faces. It would send the flow round them. So
//  change the divergence that it removes, in the cells that are not calculated.
void evenOutCorrectionSource(
    const fvMesh& mesh,
    const oversetZones& zones,
    const labelUList& types,
    scalarField& divergence);

} // namespace Foam::bfecc
