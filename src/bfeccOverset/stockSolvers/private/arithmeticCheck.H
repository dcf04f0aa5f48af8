// SPDX-License-Identifier: GPL-3.0-or-later
// Says what is miscompiled in the running solver, and how to mend it.

#pragma once

#include "fvMesh.H"

namespace Foam::bfecc
{

//- Collective. Only the directions that the mesh solves count.
void checkArithmetic(const fvMesh& mesh);

} // namespace Foam::bfecc
