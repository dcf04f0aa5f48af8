// SPDX-License-Identifier: GPL-3.0-or-later
// Gives overlapping zones one mobility, so that a steady pressure correction
// keeps mass.

#pragma once

#include "cellLayer.H"

namespace Foam::bfecc
{

class fringeView;

//- With no time step, 1/A grows with the cells. The zones share the pressure's gradient, so the flux of its correction would double at each coarser block. So in an overlap, the finer zone takes the coarser one's 1/A.
class commonMobility
{
    const fringeView& fringe_;
    label revision_ = -1;

    //- From the acceptors inwards, over the cells that another zone shares
    std::vector<cellLayer> layers_;

    void findLayers();

public:
    explicit commonMobility(const fringeView& fringe)
        : fringe_(fringe)
    {
    }

    //- Collective. The factor on each cell's 1/A; empty in a transient run.
    scalarField factors(const scalarField& mobility);
};

} // namespace Foam::bfecc
