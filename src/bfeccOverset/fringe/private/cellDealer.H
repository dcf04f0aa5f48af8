// SPDX-License-Identifier: GPL-3.0-or-later
// How a stage has the mesh class send cells to other ranks.

#pragma once

#include "labelList.H"
#include <functional>

namespace Foam::bfecc
{

struct cellDealer
{
    //- Collective, and between steps. It takes each cell's rank.
    std::function<void(const labelList&)> redistribute;

    //- Stops unless the motion can follow a change of the cells
    std::function<void()> requireChangeable;

    //- Collective. The first mesh is ready.
    std::function<void()> endDraft;
};

} // namespace Foam::bfecc
