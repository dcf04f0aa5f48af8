// SPDX-License-Identifier: GPL-3.0-or-later
// Takes out of the velocity the divergence that new cells have given it.

#pragma once

#include "fringeView.H"
#include "treeMesh.H"

namespace Foam::bfecc
{

//- An incompressible solver would do so within a step, and put a spike into the forces
class velocityProjection
{
    const fringeView& fringe_;
    const fvMesh& mesh_ = fringe_.mesh();

    //- Both are null for a solver that needs none
    volVectorField* velocity_ = nullptr;
    const volScalarField* pressure_ = nullptr;

    //- Of the old cells
    scalarField outflows_, volumes_;

    //- Collective. As the solver's interpolation to the faces sees them.
    scalarField outflows() const;

    //- Collective. The gradient, over the density, of the pressure that removes them.
    vectorField correction(const scalarField& excess) const;

public:
    //- Collective, and before the mesh changes
    explicit velocityProjection(const fringeView& fringe);

    //- Collective. Once the fields are carried over.
    void finish(const cellChange& cells) const;
};

} // namespace Foam::bfecc
