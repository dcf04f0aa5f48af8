// SPDX-License-Identifier: GPL-3.0-or-later
// Tells whether a mesh has moved, or can.

#pragma once

#include "polyMesh.H"

namespace Foam::bfecc
{

//- Collective. Whether the points that were read differ from those that lie
//  with the faces, by more than writing them can explain.
bool hasMovedSinceMade(const polyMesh& mesh);

//- Whether constant/dynamicMeshDict has any motion solver
bool caseHasMotion(const polyMesh& mesh);

} // namespace Foam::bfecc
