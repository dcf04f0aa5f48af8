// SPDX-License-Identifier: GPL-3.0-or-later
// The distance to the nearest wall of any zone.

#pragma once

#include "fringeView.H"
#include "patchDistMethod.H"

namespace Foam::bfecc
{

//- It needs no solve, and no stencil.
//
//  Usage, in system/fvSchemes:
//      wallDist { method overset; }
class oversetWallDistance : public patchDistMethod
{
    //- A cell's nearest wall of its own zone, which lasts while the zone is rigid.
    //  All is as it was when the zone's walls were gathered.
    struct ownWall
    {
        point centre = point::max;
        vector way = Zero;
        label nGathers = -1;
    };

    std::shared_ptr<const zoneGeometry> geometry_;
    sharedBoundaries boundaries_;
    std::vector<ownWall> own_;
    label generation_ = -1;

    //- How far from its cells this rank holds the walls
    scalar reach_ = 0;

    vectorField waysToHeldWalls();

    //- To a zone's nearest wall if that is within reach, and else the way given
    vector nearer(label zone, const point& from, const vector& way) const;

public:
    TypeName("overset");

    oversetWallDistance(
        const dictionary&, const fvMesh& mesh, const labelHashSet& patchIDs)
        : patchDistMethod(mesh, patchIDs)
    {
    }

    //- Collective. From each cell's centre to the nearest wall; vast if there is none.
    vectorField waysToWalls();

    bool correct(volScalarField& y) override;
    bool correct(volScalarField& y, volVectorField& n) override;
};

} // namespace Foam::bfecc
