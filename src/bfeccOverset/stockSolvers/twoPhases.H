// SPDX-License-Identifier: GPL-3.0-or-later
// Where the solvers for two phases keep their fractions, density and gravity.

#pragma once

#include "fvMesh.H"

#include <optional>

namespace Foam::bfecc
{

struct twoPhases
{
    //- The fields' names. The solver solves for the first.
    wordList fractions;

    const volScalarField& fraction;
    const volScalarField& density;

    //- p is p_rgh plus the density times potentialAt
    vector gravity;
    scalar referencePotential;

    scalar potentialAt(const vector& position) const
    {
        return (gravity & position) - referencePotential;
    }
};

//- Null if the solver has none
const vector* findGravity(const fvMesh& mesh);

//- What the solver takes off g & x in gh. Call it once before the mesh moves:
//  it is read from gh itself, since not all solvers register an hRef.
scalar referencePotential(const fvMesh& mesh, const vector& gravity);

//- Nothing in other solvers, or before the solver has made these fields
std::optional<twoPhases> findTwoPhases(const fvMesh& mesh);

} // namespace Foam::bfecc
