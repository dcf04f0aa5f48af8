// SPDX-License-Identifier: GPL-3.0-or-later
// The share of interpolation in a cell that a hole is about to reach.

#pragma once

#include "scalar.H"

namespace Foam::bfecc
{

//- From 0 to 1 as x goes, with no slope at either end
inline scalar smoothStep(scalar x)
{
    return x * x * (3 - 2 * x);
}

//- A cell that turned from calculated to acceptor at once would change the
//  equations by a jump, and the pressure would answer with a pulse.
struct blendRamp
{
    //- How far the cell can still move before it touches a hole
    scalar margin = GREAT;

    //- How far it is past the nearest donors of the higher zone's fringe
    scalar room = 0;

    //- The width asked for
    scalar width = 0;

    //- What the overlap lacks for that width
    scalar shortfall() const { return max(width - margin - room, scalar(0)); }

    bool isNarrowed() const { return shortfall() > 0.05 * width; }

    //- The ramps x^2 and x^4 are several times noisier
    scalar share() const
    {
        if (margin <= 0 || room <= 0 || margin >= width)
        {
            return margin <= 0 && room > 0 ? 1 : 0;
        }
        return smoothStep(1 - margin / (width - shortfall()));
    }
};

} // namespace Foam::bfecc
