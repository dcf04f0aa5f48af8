// SPDX-License-Identifier: GPL-3.0-or-later
// Gives a fresh start the pressure of the fluids at rest.

#pragma once

#include "fvMesh.H"

namespace Foam::bfecc
{

//- Collective. A uniform p_rgh lacks the liquid's weight over the surface's height above hRef. The first force would be wrong by that, and the first correctors would stir the fluid.
void settleFirstPressure(const fvMesh& mesh);

} // namespace Foam::bfecc
