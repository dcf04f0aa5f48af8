// SPDX-License-Identifier: GPL-3.0-or-later
// Each phase's volume and outflow, with every place counted once.

#pragma once

#include "weightField.H"
#include "surfaceFieldsFwd.H"

namespace Foam::bfecc
{

//- It needs no stencil of ours, so that stock runs can be measured alike
class phaseVolumes
{
    const std::shared_ptr<const zoneGeometry> geometry_;
    placeWeights weights_;

    scalarField ofCells_;

    //- Empty for a patch that nothing can leave through
    List<scalarField> ofFaces_;

public:
    //- Collective, as is all else
    explicit phaseVolumes(const fvMesh& mesh);

    void follow(const labelUList& cellTypes);

    scalar volume(const volScalarField& fraction) const;

    scalar outflow(
        const volScalarField& fraction, const surfaceScalarField& flux) const;
};

} // namespace Foam::bfecc
