// SPDX-License-Identifier: GPL-3.0-or-later
// Closes the wetted surface where the walls of two zones meet.

#pragma once

#include "volFields.H"
#include "zoneGeometry.H"

namespace Foam::bfecc
{

//- Collective. The wet faces of two walls that pass into each other end in steps, which do not meet. So the pressure along the junction would push on the difference. The dry faces of both walls make up that difference: this gives the force of that pressure on each face, patch by patch.
//  The pressures are by patch too, and counted has those patches as walls.
std::vector<vectorField> junctionForces(
    const zoneGeometry& geometry,
    const zoneBoundaries& counted,
    const labelUList& cellTypes,
    const labelUList& patches,
    const std::vector<scalarField>& pressures);

} // namespace Foam::bfecc
