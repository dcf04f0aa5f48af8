// SPDX-License-Identifier: GPL-3.0-or-later
// Our own connectivity: a fringe round exact holes, and its best donors.

#include "nativeConnectivity.H"
#include "Time.H"
#include "donorChoice.H"
#include "holeNeighbours.H"
#include "syncTools.H"

namespace Foam::bfecc
{

nativeConnectivity::nativeConnectivity(
    const cellLinks& links,
    const oversetZones& zones,
    const holeSettings& settings)
    : links_(links),
      zones_(zones),
      cutter_(links, zones, settings),
      cellTypes_(links.mesh().nCells(), calculatedCell),
      isBlended_(links.mesh().nCells())
{
    if (settings.blendsAtRest)
    {
        cutter_.startBlending();
    }
}

void nativeConnectivity::markCells()
{
    const polyMesh& mesh = links_.mesh();
    const boolList& isHole = cutter_.isHole();
    boolList swapped;
    syncTools::swapBoundaryCellList(mesh, isHole, swapped);

    edge_.clear();
    for (const label celli : cutter_.tested())
    {
        bool atEdge = false;
        for (const label facei : mesh.cells()[celli])
        {
            atEdge = atEdge
                     || links_.across(celli, facei, isHole, swapped)
                            != isHole[celli];
        }
        cellTypes_[celli] = isHole[celli] ? holeCell
                            : atEdge      ? acceptorCell
                                          : calculatedCell;
        if (atEdge && isHole[celli])
        {
            edge_.push_back(celli);
        }
    }

    const auto makeAcceptor = [&](label celli)
    {
        if (!isHole[celli])
        {
            cellTypes_[celli] = acceptorCell;
        }
    };
    std::for_each(
        zones_.rimCells().begin(), zones_.rimCells().end(), makeAcceptor);
    for (const std::vector<label>& cells :
         {uncovered_, kept_, cellsFacingHolesOnAMI(mesh, isHole)})
    {
        std::for_each(cells.begin(), cells.end(), makeAcceptor);
    }

    acceptors_.clear();
    for (const label celli : cutter_.tested())
    {
        const bool isBlended = cellTypes_[celli] == calculatedCell
                               && cutter_.rampOf(celli).share() > 0;
        isBlended_.set(celli, isBlended);
        if (isBlended || cellTypes_[celli] == acceptorCell)
        {
            acceptors_.push_back(celli);
        }
    }
    std::sort(acceptors_.begin(), acceptors_.end());
    edge_.insert(edge_.end(), acceptors_.begin(), acceptors_.end());
}

void nativeConnectivity::countBlend(const std::vector<acceptorLink>& links)
{
    blend_ = {};
    for (const acceptorLink& link : links)
    {
        blend_.nBlended += link.share < 1;
        if (const blendRamp& ramp = cutter_.rampOf(link.cell);
            ramp.isNarrowed())
        {
            ++blend_.nNarrowed;
            blend_.shortfall = max(blend_.shortfall, ramp.shortfall());
        }
    }
    blend_.nBlended = globalSum(blend_.nBlended);
    blend_.nNarrowed = globalSum(blend_.nNarrowed);
    if (blend_.nNarrowed)
    {
        reduce(blend_.shortfall, maxOp<scalar>());
    }
}

void nativeConnectivity::keepInterpolated(const labelUList& cells)
{
    kept_.assign(cells.begin(), cells.end());
}

std::vector<acceptorLink> nativeConnectivity::update()
{
    for (const std::vector<label>& cells : {kept_, cellsOnAMI(links_.mesh())})
    {
        edge_.insert(edge_.end(), cells.begin(), cells.end());
    }
    cutter_.update(edge_);

    // An uncovered cell has no past of its own, so it waits out its time step
    const label timeIndex = links_.mesh().time().timeIndex();
    if (std::exchange(timeIndex_, timeIndex) != timeIndex)
    {
        uncovered_.clear();
    }
    uncovered_.insert(
        uncovered_.end(),
        cutter_.uncovered().begin(),
        cutter_.uncovered().end());
    markCells();

    std::vector<location> places;
    places.reserve(acceptors_.size() * zones_.size());
    for (const label celli : acceptors_)
    {
        for (label zone = 0; zone < zones_.size(); ++zone)
        {
            places.push_back(cutter_.placeOf(celli, zone));
        }
    }
    const std::vector<donorChoice> donors =
        chooseDonors(links_, cellTypes_, zones_.size(), places);

    std::vector<acceptorLink> links;
    links.reserve(acceptors_.size());
    for (std::size_t i = 0; i < donors.size(); ++i)
    {
        const label celli = acceptors_[i];
        if (!isBlended_.test(celli))
        {
            links.push_back({celli, donors[i].cell});
        }
        else if (donors[i].isLive)
        {
            cellTypes_[celli] = acceptorCell;
            links.push_back(
                {celli, donors[i].cell, cutter_.rampOf(celli).share()});
        }
    }
    countBlend(links);
    return links;
}

} // namespace Foam::bfecc
