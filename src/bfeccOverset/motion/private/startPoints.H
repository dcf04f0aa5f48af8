// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps the points of the start, once the cells have changed, through
// reconstructPar and decomposePar.

#pragma once

#include "fvMesh.H"
#include "oversetZones.H"

namespace Foam::bfecc
{

//- Collective, and as a time is written. Has it hold the whole mesh, with points0, and notes how each zone has moved.
void writeChangedMesh(fvMesh& mesh, const oversetZones& zones);

//- Collective, and before the mesh is made. Those utilities drop points0, so it is made again from the note.
void restoreStartPoints(const IOobject& meshFile);

} // namespace Foam::bfecc
