// SPDX-License-Identifier: GPL-3.0-or-later
// What the fluid does to each body's wall, and what lies near it.

#pragma once

#include "forcesCompat.H"
#include "wallShares.H"

namespace Foam::bfecc
{

//- The fluid, as OpenFOAM's 'forces' finds it from a motion solver's settings
class bodyFluid : private amendedForces
{
    std::vector<amendment> amendments() override { return {}; }

public:
    bodyFluid(const fvMesh& mesh, const dictionary& motion);

    //- False in a utility that only moves the mesh
    static bool isThere(const fvMesh& mesh);

    tmp<volScalarField> density() const { return rho(); }
    tmp<volScalarField> viscosity() const { return mu(); }

    //- Collective. The force on each face, patch after patch.
    vectorField faceForces(const labelUList& patches) const;
};

//- The nearest wall of any other zone
struct wallClearance
{
    //- For each of this rank's faces: the gap that it faces, or GREAT
    scalarField gaps;

    //- Over all ranks. It is negative for a body that is inside something.
    scalar least = GREAT;
    label patch = -1;

    //- Of the body's cell there
    scalar thickness = 0;
};

//- Collective. passes(wall) tells the walls that the body may be inside.
wallClearance measureClearance(
    const wallScene& scene,
    label body,
    scalar reach,
    const std::function<bool(label)>& passes);

//- Sums over a body's faces, about the centre of its wall
class wallSurvey
{
    const wallScene& scene_;
    const smoothWall& wall_;
    const scalarField& shares_;

    //- Collective. term(i, face, cell) is for the wall's face i on this rank.
    template<class Sum, class Term>
    Sum sum(const Term& term) const;

    six pushOn(label facei, const vector& direction) const;

public:
    wallSurvey(const wallScene& scene, const wallShares& shares, label body);

    //- How fast each of the six motions takes a face into the solid
    six normalSpeeds(label facei) const;

    // All collective

    six total(const UList<vector>& faceForces) const;

    //- Cheap, and changes about as much as the added mass does
    sixBySix cover(
        const volScalarField& density, const wallClearance& near) const;

    //- On the high side: the viscous force over the velocity, for a motion that
    //  changes at this rate
    sixBySix drag(
        const volScalarField& density,
        const volScalarField& viscosity,
        const wallClearance& near,
        scalar rate) const;

    //- The body's velocity that would suit the fluid beside it best, less this
    six misfit(const volVectorField& U, const six& velocity) const;
};

} // namespace Foam::bfecc
