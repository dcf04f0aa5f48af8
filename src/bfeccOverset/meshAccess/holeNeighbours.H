// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the cells that would read a hole's values.

#pragma once

#include "polyMesh.H"

#include <vector>

namespace Foam::bfecc
{

//- The cells on AMI patches, across which cellLinks does not reach
std::vector<label> cellsOnAMI(const polyMesh& mesh);

//- Collective. Those of them that have a hole on the other side.
std::vector<label> cellsFacingHolesOnAMI(
    const polyMesh& mesh, const boolList& isHole);

//- Collective. For each face, whether a cell on either side of it is marked.
bitSet facesOfMarked(const polyMesh& mesh, const boolList& isMarked);

} // namespace Foam::bfecc
