// SPDX-License-Identifier: GPL-3.0-or-later
// Checks that a body at a free surface can stay there.

#pragma once

#include "caseProblem.H"
#include "mechanism.H"

namespace Foam::bfecc
{

//- Collective. For bodies that are at rest and pierce the surface, with the phase fraction in the registry.
problemList checkBalance(const fvMesh& mesh, mechanism& bodies);

} // namespace Foam::bfecc
