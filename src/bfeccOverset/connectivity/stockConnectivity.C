// SPDX-License-Identifier: GPL-3.0-or-later
// Holes and donors from one of OpenFOAM's own overset methods.

#include "stockConnectivity.H"
#include "holeNeighbours.H"
#include "meshMotion.H"
#include "releaseHabits.H"

namespace Foam::bfecc
{

static_assert(
    calculatedCell == label(cellCellStencil::CALCULATED)
    && acceptorCell == label(cellCellStencil::INTERPOLATED)
    && holeCell == label(cellCellStencil::HOLE));

stockConnectivity::stockConnectivity(
    const fvMesh& mesh,
    const cellLinks& links,
    const dictionary& settings,
    const zoneGeometry* geometry)
    : links_(links),
      zones_(geometry ? geometry->zones : oversetZones(mesh)),
      settings_(settings),
      stock_(cellCellStencil::New(mesh, settings_, false)),
      search_(links, zones_, geometry ? geometry->boundaries : nullptr),
      floodCheck_(links, zones_, search_),
      types_(stock_->cellTypes()),
      mayMove_(caseHasMotion(mesh))
{
    checkTypeCount(settings_.get<word>("method"));
}

void stockConnectivity::markCells()
{
    // Later releases give values to holes that donate, and solve the cells
    // whose donor is unsound as if the holes beside them were fluid.

    const polyMesh& mesh = links_.mesh();
    types_ = stock_->cellTypes();
    boolList isHole(types_.size());
    forAll(types_, celli)
    {
        label& type = types_[celli];
        type = type == holeThatDonates ? label(holeCell)
               : type == porousCell    ? label(acceptorCell)
                                       : type;
        isHole[celli] = type == holeCell;
    }

    const auto makeAcceptor = [&](label celli)
    { types_[celli] = isHole[celli] ? holeCell : acceptorCell; };
    for (const label facei : facesOfMarked(mesh, isHole))
    {
        makeAcceptor(mesh.faceOwner()[facei]);
        if (mesh.isInternalFace(facei))
        {
            makeAcceptor(mesh.faceNeighbour()[facei]);
        }
    }
    const std::vector<label> onAMI = cellsFacingHolesOnAMI(mesh, isHole);
    std::for_each(onAMI.begin(), onAMI.end(), makeAcceptor);
    std::for_each(kept_.begin(), kept_.end(), makeAcceptor);
}

void stockConnectivity::blankStrandedZones(std::vector<acceptorLink>& acceptors)
{
    labelList nServed(zones_.size(), Zero);
    for (const acceptorLink& link : acceptors)
    {
        nServed[zones_[link.cell]] += link.donor >= 0;
    }
    oversetZones::sumOverRanks(nServed);
    const auto isStranded = [&](label celli)
    { return zones_.hasRim(zones_[celli]) && !nServed[zones_[celli]]; };

    forAll(types_, celli)
    {
        types_[celli] = isStranded(celli) ? label(holeCell) : types_[celli];
    }
    acceptors.erase(
        std::remove_if(
            acceptors.begin(),
            acceptors.end(),
            [&](const acceptorLink& link) { return isStranded(link.cell); }),
        acceptors.end());
}

std::vector<acceptorLink> stockConnectivity::update()
{
    const labelList before(types_);
    stock_->update();
    markCells();
    search_.meshHasMoved();

    const globalIndex& numbering = links_.numbering();
    labelList cellOfSlot(
        identity(numbering.localSize(), numbering.localStart()));
    stock_->cellInterpolationMap().distribute(cellOfSlot);

    const bitSet isKept(types_.size(), kept_);
    std::vector<acceptorLink> acceptors;
    std::vector<label> doubtful, doubtfulRows;
    forAll(types_, celli)
    {
        if (types_[celli] != acceptorCell)
        {
            continue;
        }
        acceptorLink link{celli, -1};
        const labelList& slots = stock_->cellStencil()[celli];
        if (stock_->cellTypes()[celli] == acceptorCell && !slots.empty())
        {
            const scalarList& weights =
                stock_->cellInterpolationWeights()[celli];
            link.donor = cellOfSlot[slots[findMax(weights)]];

            // A cell with no past cannot be solved for, even in part
            const scalar share = stock_->cellInterpolationWeight()[celli];
            const bool hasPast =
                before[celli] != holeCell && !isKept.test(celli);
            link.share = hasPast && share > 0 ? share : 1;
        }

        // Among several zones, stock takes the one whose number is nearest
        if (link.donor < 0 || zones_.size() > 2)
        {
            doubtful.push_back(celli);
            doubtfulRows.push_back(label(acceptors.size()));
        }
        acceptors.push_back(link);
    }

    const auto findings = search_.find(doubtful, types_);
    for (std::size_t i = 0; i < findings.size(); ++i)
    {
        acceptorLink& link = acceptors[doubtfulRows[i]];
        if (findings[i].donor.isLive || link.donor < 0)
        {
            link.donor = findings[i].donor.cell;
            link.shift = findings[i].donor.shift;
        }
    }
    if (mayMove_)
    {
        blankStrandedZones(acceptors);
    }
    flood_ = floodCheck_.examine(types_);
    return acceptors;
}

std::string stockConnectivity::fault() const
{
    return flood_.empty()
               ? flood_
               : flood_ + "\nThe stock method " + settings_.get<word>("method")
                     + " floods where walls come within a few cells of\neach "
                       "other, or a mesh ends near a hole. Set 'connectivity "
                       "native;' in the\noversetInterpolation block.";
}

} // namespace Foam::bfecc
