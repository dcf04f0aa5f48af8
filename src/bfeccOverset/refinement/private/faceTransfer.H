// SPDX-License-Identifier: GPL-3.0-or-later
// Carries the fluxes over as cells split and merge, and keeps each cell's
// divergence.

#pragma once

#include "fvMesh.H"
#include "treeMesh.H"

namespace Foam::bfecc
{

class faceTransfer
{
    fvMesh& mesh_;
    const wordList names_;

    //- On all old faces, for each time level of each field
    std::vector<std::vector<scalarField>> fluxes_;

public:
    //- Before the mesh changes
    explicit faceTransfer(fvMesh& mesh);

    //- Collective. Once it has, and the cell fields are carried over.
    void finish(
        const cellChange& cells, const std::vector<faceOrigin>& origins) const;
};

} // namespace Foam::bfecc
