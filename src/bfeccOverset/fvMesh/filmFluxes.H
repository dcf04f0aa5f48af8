// SPDX-License-Identifier: GPL-3.0-or-later
// What the film in a closed gap displaces into the fluid.

#ifndef bfecc_filmFluxes_H
#define bfecc_filmFluxes_H

#include "bfeccStencil.H"

namespace Foam::bfecc
{

//- Collective. For each wall face, what the film of a closed gap sends through
//  it. others are the conditions opposite the film's faces.
std::vector<scalar> filmFluxes(
    const bfeccStencil& stencil,
    const volVectorField& velocity,
    const std::vector<wallCondition<vector>>& others);

} // namespace Foam::bfecc

#endif
