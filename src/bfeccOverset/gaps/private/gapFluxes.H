// SPDX-License-Identifier: GPL-3.0-or-later
// What the faces in a gap let through, and what its walls push through them.

#pragma once

#include "fringeView.H"
#include "volFields.H"

namespace Foam::bfecc
{

// Both are collective, and give a value for each of the gaps' wall faces

//- The part that is open, for the profile that the flow has
std::vector<scalar> gapApertures(const fringeView& fringe);

//- The volume that walls of this velocity would push through it, if it were shut
std::vector<scalar> wallFluxes(
    const fringeView& fringe, const volVectorField& velocity);

} // namespace Foam::bfecc
