// SPDX-License-Identifier: GPL-3.0-or-later
// Checks a free body's settings against its mesh.

#pragma once

#include "caseProblem.H"
#include "mechanism.H"

namespace Foam::bfecc
{

//- Collective. whole is the motion solver's entry, with what stands outside its coefficients.
problemList checkBodies(
    const fvMesh& mesh, mechanism& bodies, const dictionary& whole);

} // namespace Foam::bfecc
