// SPDX-License-Identifier: GPL-3.0-or-later
// Draws sections through all zones, as they are solved.

#pragma once

#include "caseProblem.H"
#include "fringeView.H"

namespace Foam::bfecc
{

//- Collective. As oversetCheck.png in the case, with a close-up of each body and of each problem that has a place.
void drawCase(const fringeView& fringe, const problemList& problems);

} // namespace Foam::bfecc
