// SPDX-License-Identifier: GPL-3.0-or-later
// Loads libbfeccFreeBodies for a case that has a free body.

#pragma once

#include "dictionary.H"

namespace Foam::bfecc
{

//- Collective. Call it before the motion solvers are made.
void loadFreeBodies(const dictionary& dynamicMeshDict);

} // namespace Foam::bfecc
