// SPDX-License-Identifier: GPL-3.0-or-later
// The added mass of bodies, from potential flow on the overset matrix.

#pragma once

#include "wallSurvey.H"

namespace Foam::bfecc
{

//- Collective. Six rows and columns for each body, about its wall's centre. If it is throttled, the faces in a gap are as narrow as the flow has them. That is less exact, but stable in the last cells.
denseMatrix solveAddedMass(
    const wallScene& scene,
    const wallShares& shares,
    const std::vector<label>& bodies,
    const volScalarField& density,
    bool isThrottled = false);

} // namespace Foam::bfecc
