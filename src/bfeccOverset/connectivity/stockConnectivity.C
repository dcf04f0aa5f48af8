// SPDX-License-Identifier: GPL-3.0-or-later
// Holes and donors from one of OpenFOAM's own overset methods.

#include "stockConnectivity.H"
#include "oversetZones.H"

#include <algorithm>

namespace Foam::bfecc
{

static_assert(
    calculatedCell == label(cellCellStencil::CALCULATED)
    && acceptorCell == label(cellCellStencil::INTERPOLATED)
    && holeCell == label(cellCellStencil::HOLE));

stockConnectivity::stockConnectivity(
    const fvMesh& mesh, const cellLinks& links, const dictionary& settings)
    : links_(links),
      settings_(settings),
      stock_(cellCellStencil::New(mesh, settings_, false)),
      types_(stock_->cellTypes())
{
}

std::vector<acceptorLink> stockConnectivity::update()
{
    stock_->update();

    // Later releases give values to the holes that are donors. None is ours.
    constexpr label holeThatDonates = 3;
    types_ = stock_->cellTypes();
    std::replace(
        types_.begin(), types_.end(), holeThatDonates, label(holeCell));

    const globalIndex& numbering = links_.numbering();
    labelList cellOfSlot(
        identity(numbering.localSize(), numbering.localStart()));
    stock_->cellInterpolationMap().distribute(cellOfSlot);

    std::vector<acceptorLink> acceptors;
    for (const label celli : stock_->interpolationCells())
    {
        if (cellTypes()[celli] == holeCell)
        {
            continue;
        }
        const labelList& slots = stock_->cellStencil()[celli];
        const scalarList& weights = stock_->cellInterpolationWeights()[celli];
        acceptors.push_back(
            {celli,
             slots.empty() ? -1 : cellOfSlot[slots[findMax(weights)]],
             stock_->cellInterpolationWeight()[celli]});
    }
    return acceptors;
}

} // namespace Foam::bfecc
