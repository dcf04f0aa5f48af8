// SPDX-License-Identifier: GPL-3.0-or-later
// Warns when the force on a wall in a narrow gap is mostly noise.

#pragma once

#include "fringeView.H"
#include <array>

namespace Foam::bfecc
{

//- The fringe conserves mass only to the order of its interpolation. Fluid that must pass a narrow gap resists any change of its flow so hard that this error can swamp the force.
class forceNoiseWatch
{
    struct record
    {
        //- The pressure's force in the last steps, newest first
        std::array<vector, 3> forces{Zero, Zero, Zero};

        //- Fading sums of its size, and of its departure from a straight line
        scalar size = 0, kinks = 0;
    };
    std::vector<record> byZone_;
    label steps_ = 0;
    bool hasWarned_ = false;

public:
    //- Collective. Call as each step begins.
    void note(const fringeView& fringe);
};

} // namespace Foam::bfecc
