// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps holes and ghosts out of the pressure's gradient.

#pragma once

#include "fvMesh.H"

#include <vector>

namespace Foam::bfecc
{

class fringeView;

//- Solvers do not interpolate it. Beside a hole it would follow the pressure's
//  level, and drive a flux through faces that are not orthogonal. A ghost
//  between two pressures has their mean, and would push the fluid on each side.
class pressureGradient
{
    const fringeView& stencil_;

    //- The acceptors beside holes, and the holes' faces
    std::vector<label> besideHoles_;
    bitSet facesHole_;
    label revision_ = -1;

    //- Collective
    void findHoles();

public:
    explicit pressureGradient(const fringeView& stencil)
        : stencil_(stencil)
    {
    }

    //- Whether it is that of p_rgh or the density, with gravity in balance. Both must get the same,
    //  and interpolation would carry the surface's jump to faces that have no
    //  level.
    bool balancesGravity(const word& name) const;

    //- Collective. If the name is of such a gradient, work it out again in
    //  those cells, as if it had none across those faces.
    void mend(const word& name, vectorField& gradient);
};

} // namespace Foam::bfecc
