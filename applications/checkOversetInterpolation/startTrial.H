// SPDX-License-Identifier: GPL-3.0-or-later
// Reads a case's fields and its motion, as its solver would.

#pragma once

#include "Time.H"
#include "caseProblem.H"
#include "fvMesh.H"

namespace Foam::bfecc
{

// Both are collective, and add what they find. False if the solver would stop.

bool tryFields(const fvMesh& mesh, problemList& problems);

//- On a mesh of its own
bool tryMotionSolvers(const Time& runTime, problemList& problems);

} // namespace Foam::bfecc
