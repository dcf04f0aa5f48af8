// SPDX-License-Identifier: GPL-3.0-or-later
// Tells the stages when the user's function objects begin and end.

#pragma once

#include "fvMesh.H"

namespace Foam::bfecc
{

//- Solvers tell the mesh nothing at the end of a step. So if any function may
//  read cells, put one of ours first in controlDict as it stands in memory,
//  and one last.
//  Call again at each step, as OpenFOAM may have read the file anew.
void fillHolesBeforeFunctions(const fvMesh& mesh);

//- The same, but always if a stage is to be called between steps
void fillHolesBeforeFunctions(const fvMesh& mesh, bool isNeeded);

} // namespace Foam::bfecc
