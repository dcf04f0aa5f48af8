// SPDX-License-Identifier: GPL-3.0-or-later
// Loads libbfeccHypre when a run first needs it.

#pragma once

#include "multigridCycle.H"

namespace Foam::bfecc
{

//- Collective. Null unless every rank has it; the log then says why, once.
const multigridLibrary* loadHypre();

} // namespace Foam::bfecc
