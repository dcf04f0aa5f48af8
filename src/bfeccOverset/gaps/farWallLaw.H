// SPDX-License-Identifier: GPL-3.0-or-later
// The law of the wall, for cells that meet another zone's wall in a narrow gap.

#pragma once

#include "wallValues.H"
#include "fringeView.H"

namespace Foam::bfecc
{

//- OpenFOAM's wall functions act only on a cell's own patches. This follows the
//  condition that nut has on the nearest face of the other zone.
class farWallLaw
{
    const fringeView& fringe_;

    //- By patch, as read when first needed
    mutable List<vector> laws_;

    struct layer
    {
        bool hasLaw = false;

        //- From the wall to where the cell's values are taken to lie
        scalar y = 0;

        //- The viscosities: the fluid's, and the eddies' at the wall
        scalar nu = 0, nut = 0;

        //- The speed along the wall, relative to it; von Karman's constant; and Cmu^1/4
        scalar slip = 0, kappa = 0, cMu25 = 0;

        //- The way to the ghost, along the wall's normal
        scalar reach = 0;

        //- From 0 where the profile is linear to 1 where it is flat
        scalar flatness() const { return hasLaw ? nut / (nu + nut) : 0; }
    };

    //- Collective. One for each wall face, with a law only where it is closed and its cell is on this rank.
    //  None if there are no ghosts, or no eddy viscosity.
    std::vector<layer> layers() const;

public:
    explicit farWallLaw(const fringeView& fringe)
        : fringe_(fringe)
    {
    }

    //- Collective. By cell, how flat the profile is at the far wall; or empty.
    scalarList flatness() const;

    //- Collective. For each wall face, the fraction at which a wall without a
    //  law would have the same stress; or none.
    std::vector<scalar> fractionsFor(const word& field) const;

    //- Collective. If it is for epsilon or omega, fix them at the wall, and the
    //  production of k with them.
    void constrain(fvScalarMatrix& equation) const;

    //- Collective. Give grad(U) the wall's velocity on the closed faces, as the
    //  turbulence models find it at their own walls.
    void mend(tensorField& gradient) const;
};

} // namespace Foam::bfecc
