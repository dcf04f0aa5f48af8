// SPDX-License-Identifier: GPL-3.0-or-later
// Gives a sealed gas back the mass and the heat that the fringes gain or lose.

#pragma once

#include "stage.H"
#include "surfaceFields.H"

namespace Foam::bfecc
{

//- It keeps means, since the weights add up to the volume only roughly
class gasAccount
{
    const fringeView& fringe_;
    const fvMesh& mesh_ = fringe_.mesh();

    //- Written with each time. It holds the mean density and energy that are due.
    IOdictionary record_;
    stepMemory<dictionary> memory_;

    const volScalarField& weight() const;

    const volVectorField& velocity() const
    {
        return mesh_.lookupObject<volVectorField>(solverFields::velocity);
    }

    //- In the last step. The mesh wipes its own flux if it is asked for it before it moves.
    tmp<scalarField> sweptBy(label patchi) const
    {
        return velocity().boundaryField()[patchi]
               & mesh_.Sf().boundaryField()[patchi];
    }

    //- Whether nothing enters or leaves, and the volume stays as it is
    bool isSealed() const;
    bool isInsulated() const;

    //- What the record has, less a loss; or else what there is now
    scalar due(const word& key, scalar now, scalar loss = 0);

public:
    //- Call within the first step. All else is collective.
    explicit gasAccount(const fringeView& fringe);

    scalar meanOf(const scalarField& values) const;

    //- Call at the start of a step, before the mesh moves
    void settle();
};

} // namespace Foam::bfecc
