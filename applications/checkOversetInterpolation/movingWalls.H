// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the moving walls whose condition of U does not follow them.

#ifndef bfecc_movingWalls_H
#define bfecc_movingWalls_H

#include "Time.H"
#include "caseProblem.H"

namespace Foam::bfecc
{

//- Collective. It tries a prescribed motion at a few times, on a mesh of its
//  own, and takes the patches of a free body to move.
problemList checkMovingWalls(Time& runTime);

} // namespace Foam::bfecc

#endif
