// SPDX-License-Identifier: GPL-3.0-or-later
// Mass-flux based interpolation (MFBI) at the faces of the fringe.

#pragma once

#include "fringeView.H"
#include "fvMatrices.H"
#include "fluxAmendment.H"

namespace Foam::bfecc
{

//- Each face between an acceptor and a calculated cell carries the normal flux
//  that the donors have at its centre. All else is interpolated as the base.
class massFluxInterface
{
    const fvMesh& mesh_;

    //- The faces, those of one acceptor together, and that acceptor
    std::vector<label> faces_;
    std::vector<rowRequest> requests_;
    std::unique_ptr<rowTable> rows_;

    fluxAmendment* flux_ = nullptr;

    //- Collective. At each face, the donors' value less the mesh's own.
    vectorField shortfall(const vectorField& velocity) const;

    //- The acceptor's weight in the mesh's own value at a face
    scalar acceptorWeight(std::size_t i) const;

public:
    explicit massFluxInterface(const fvMesh& mesh);

    //- Collective. Follow the stencil's last update.
    void update(fringeView& stencil);

    //- Have U corrected whenever OpenFOAM interpolates it, in any release
    void attachToVelocity() const;

    //- Collective. Set the acceptors' normal velocities.
    void correctVelocity(vectorField& velocity) const;

    //- Collective. If this is the pressure equation, correct the predicted
    //  flux, phiHbyA, and the source that was made from it.
    void correctPrediction(fvScalarMatrix& equation);
};

} // namespace Foam::bfecc
