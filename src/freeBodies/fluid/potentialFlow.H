// SPDX-License-Identifier: GPL-3.0-or-later
// The added mass of bodies, from potential flow on the overset matrix.

#pragma once

#include "wallSurvey.H"

namespace Foam::bfecc
{

//- Collective. Six rows and columns for each body, about its wall's centre.
denseMatrix solveAddedMass(
    const wallScene& scene,
    const wallShares& shares,
    const std::vector<label>& bodies,
    const volScalarField& density);

} // namespace Foam::bfecc
