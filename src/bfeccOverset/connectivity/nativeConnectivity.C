// SPDX-License-Identifier: GPL-3.0-or-later
// Our own connectivity: a fringe round exact holes, and its best donors.

#include "nativeConnectivity.H"
#include "Time.H"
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
      cellTypes_(links.mesh().nCells(), calculatedCell)
{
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
    std::for_each(uncovered_.begin(), uncovered_.end(), makeAcceptor);

    acceptors_.clear();
    for (const label celli : cutter_.tested())
    {
        if (cellTypes_[celli] == acceptorCell)
        {
            acceptors_.push_back(celli);
        }
    }
    std::sort(acceptors_.begin(), acceptors_.end());
    edge_.insert(edge_.end(), acceptors_.begin(), acceptors_.end());
}

std::vector<label> nativeConnectivity::rankDonors(
    const std::vector<label>& donors) const
{
    const globalIndex& numbering = links_.numbering();
    labelList swapped;
    syncTools::swapBoundaryCellList(links_.mesh(), cellTypes_, swapped);

    perRank<label> questions(Pstream::nProcs());
    for (const label cell : donors)
    {
        questions[numbering.whichProcID(cell)].push_back(cell);
    }
    perRank<label> answers = exchange(questions);
    for (std::vector<label>& fromRank : answers)
    {
        for (label& entry : fromRank)
        {
            const label celli = numbering.toLocal(entry);
            bool nearFringe = false;
            for (const label facei : links_.mesh().cells()[celli])
            {
                nearFringe = nearFringe
                             || links_.across(celli, facei, cellTypes_, swapped)
                                    != calculatedCell;
            }
            entry = cellTypes_[celli] == calculatedCell ? label(nearFringe)
                                                        : cellTypes_[celli] + 1;
        }
    }
    answers = exchange(answers);

    std::vector<label> ranks;
    ranks.reserve(donors.size());
    std::vector<std::size_t> next(Pstream::nProcs(), 0);
    for (const label cell : donors)
    {
        const label rank = numbering.whichProcID(cell);
        ranks.push_back(answers[rank][next[rank]++]);
    }
    return ranks;
}

std::vector<acceptorLink> nativeConnectivity::update()
{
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

    std::vector<label> candidates;
    for (const label celli : acceptors_)
    {
        for (label zone = 0; zone < zones_.size(); ++zone)
        {
            if (const label cell = cutter_.placeOf(celli, zone).cell; cell >= 0)
            {
                candidates.push_back(cell);
            }
        }
    }
    const std::vector<label> ranks = rankDonors(candidates);

    // Among equally sound donors the finer wins, and then the higher zone
    std::vector<acceptorLink> links;
    links.reserve(acceptors_.size());
    auto rank = ranks.begin();
    for (const label celli : acceptors_)
    {
        label best = -1, bestRank = labelMax;
        scalar bestWidth = 0;
        for (label zone = 0; zone < zones_.size(); ++zone)
        {
            const location& place = cutter_.placeOf(celli, zone);
            if (place.cell < 0)
            {
                continue;
            }
            if (*rank < bestRank
                || (*rank == bestRank && place.width < 1.01 * bestWidth))
            {
                best = place.cell;
                bestRank = *rank;
                bestWidth = place.width;
            }
            ++rank;
        }
        links.push_back({celli, best});
    }
    return links;
}

} // namespace Foam::bfecc
