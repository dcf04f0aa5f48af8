// SPDX-License-Identifier: GPL-3.0-or-later
// OpenFOAM's meanVelocityForce, with each place counted once.

#pragma once

#include "fringeView.H"

namespace Foam::bfecc
{

//- Solvers make their fvOptions themselves. So ours stands in the selection
//  table under stock's name, for as long as one of these lives.
class meanFlowChoice
{
    std::shared_ptr<void> swap_;

public:
    meanFlowChoice();
};

//- Collective. Name the other fvOptions that divide by the volume of their cells,
//  where holes and the overlap spoil it.
void warnOfOptionVolumes(const fringeView& fringe);

} // namespace Foam::bfecc
