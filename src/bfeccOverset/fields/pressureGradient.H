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

    //- Whether it is the density's, and must get what p_rgh's gets for gravity to be in balance
    bool followsPressure(const word& name) const;

    //- Collective. If the name is of such a gradient, work it out again in
    //  those cells, as if it had none across those faces.
    void mend(const word& name, vectorField& gradient);
};

} // namespace Foam::bfecc
