// SPDX-License-Identifier: GPL-3.0-or-later
// A mesh's cell as a box, and as a volume that a plane cuts.

#pragma once

#include "cellBox.H"
#include "cellLinks.H"

namespace Foam::bfecc
{

//- Flat, but with an edge in each direction that the mesh does not resolve.
//  It is exact for parallelepipeds, also where their faces are split.
cellBox boxOf(const cellLinks& links, label celli);

//- The part of its volume where (normal & (x - its centre)) < level
scalar partBelow(
    const polyMesh& mesh, label celli, const vector& normal, scalar level);

} // namespace Foam::bfecc
