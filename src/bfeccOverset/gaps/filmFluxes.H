// SPDX-License-Identifier: GPL-3.0-or-later
// What the film in a closed gap displaces into the fluid.

#pragma once

#include "fringeView.H"
#include "wallValues.H"

namespace Foam::bfecc
{

//- Collective. For each wall face, what the film of a closed gap sends through
//  it. others are the conditions opposite the film's faces.
std::vector<scalar> filmFluxes(
    const fringeView& stencil,
    const volVectorField& velocity,
    const std::vector<wallCondition<vector>>& others);

} // namespace Foam::bfecc
