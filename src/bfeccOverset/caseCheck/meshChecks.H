// SPDX-License-Identifier: GPL-3.0-or-later
// The checks of the meshes. All are collective, and change nothing.

#pragma once

#include "caseProblem.H"
#include "fringeView.H"

namespace Foam::bfecc
{

//- The sides of a 2-D mesh must be empty, and no others. The other checks take
//  that for granted.
problemList checkFlatSides(const fvMesh& mesh, const oversetZones& zones);

//- A mesh in other units, a lost wall, and outer patches that are not overset
problemList checkZoneShapes(const zoneGeometry& geometry);

//- Zones that are too small for the cells round them to notice
problemList checkZoneSizes(const fringeView& fringe);

//- Acceptors whose donors are of quite another size
problemList checkFringeSizes(const fringeView& fringe);

//- Non-orthogonality against the schemes and the correctors
problemList checkCorrectors(const fringeView& fringe);

} // namespace Foam::bfecc
