// SPDX-License-Identifier: GPL-3.0-or-later
// What solves and steps cost, in iterations of PBiCGStab with DILU.

#pragma once

#include <algorithm>

namespace Foam::bfecc::solverWork
{

//- A solve that takes the residual down so far, with its share of the set-ups
inline double ofMultigrid(double decades, int fewestIterations)
{
    constexpr double iteration = 2.6, decadesEach = 1.3, setUp = 2;
    return setUp
           + iteration
                 * std::max(decades / decadesEach, 1.0 * fewestIterations);
}

//- All of a time step but the pressure's solves, of which it has so many
inline double ofRest(double nSolves, bool hasGravity)
{
    return (hasGravity ? 300 : 100) + 20 * nSolves;
}

} // namespace Foam::bfecc::solverWork
