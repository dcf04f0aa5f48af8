// SPDX-License-Identifier: GPL-3.0-or-later
// Our own connectivity: a fringe round exact holes, and its best donors.

#include "nativeConnectivity.H"

#include "closedWalls.H"
#include "donorChoice.H"
#include "holeNeighbours.H"
#include "wallStandIns.H"

#include <array>

namespace Foam::bfecc
{

nativeConnectivity::nativeConnectivity(
    const cellLinks& links,
    const oversetZones& zones,
    const holeSettings& settings,
    const sharedBoundaries& boundaries)
    : links_(links),
      zones_(zones),
      treatsGaps_(settings.gapCells > 0),
      cutter_(links, zones, settings, boundaries),
      contacts_(links, zones),
      cellTypes_(links.mesh().nCells(), calculatedCell)
{
    if (settings.blendsAtRest)
    {
        cutter_.startBlending();
    }
}

void nativeConnectivity::shut(label celli)
{
    cellTypes_[celli] = holeCell;
    gaps_.shut.push_back(celli);
}

void nativeConnectivity::standAlone(label celli)
{
    if (cutter_.gapOf(celli).holdsACell())
    {
        cellTypes_[celli] = calculatedCell;
        gaps_.immersed.push_back(celli);
    }
    else
    {
        shut(celli);
    }
}

void nativeConnectivity::markLiveCell(
    label celli, bool isHeld, bool waits, bool isAtWall)
{
    const wallGap& gap = cutter_.gapOf(celli);
    const scalar left = 1 - gap.takeover();
    if (isAtWall && left == 0 && !(isHeld && gap.holdsACell()))
    {
        standAlone(celli);
    }
    else if (isHeld || ((waits || isAtWall) && left == 1))
    {
        const bool isFree = isAtWall && !isHeld && treatsGaps_;
        cellTypes_[celli] = isFree ? acceptorAtWall : label(acceptorCell);
        candidates_.push_back({celli, 1, false, isFree});
    }
    else
    {
        cellTypes_[celli] = calculatedCell;
        const scalar share =
            left * (waits || isAtWall ? 1 : cutter_.rampOf(celli).share());
        if (share > 0)
        {
            candidates_.push_back({celli, share, true, isAtWall});
        }
    }
}

void nativeConnectivity::markCells()
{
    const polyMesh& mesh = links_.mesh();
    const labelList& covers = cutter_.covers();
    const auto coverAcross = links_.acrossFaces(covers);

    bitSet isHeld(mesh.nCells(), zones_.rimCells()), waits(mesh.nCells());
    for (const label celli : cellsFacingHolesOnAMI(mesh, cutter_.isHole()))
    {
        isHeld.set(celli);
    }

    // An uncovered cell has no past of its own, so it waits out its time step
    waits.setMany(cutter_.uncovered().begin(), cutter_.uncovered().end());
    waits.setMany(kept_.begin(), kept_.end());

    edge_.clear();
    candidates_.clear();
    for (const label celli : cutter_.tested())
    {
        std::array<bool, walled + 1> isBeside{};
        for (const label facei : mesh.cells()[celli])
        {
            isBeside[coverAcross(celli, facei)] = true;
        }
        const bool isAtWall =
            isBeside[walled] || isBeside[grazed] || covers[celli] == grazed;
        bool isAtEdge = isBeside[clear] || isBeside[grazed];
        if (cutter_.isHole()[celli])
        {
            cellTypes_[celli] = holeCell;
        }
        else
        {
            const bool mustAccept = isHeld.test(celli) || isBeside[blanked];
            markLiveCell(celli, mustAccept, waits.test(celli), isAtWall);
            isAtEdge = mustAccept || waits.test(celli) || isAtWall
                       || cutter_.rampOf(celli).share() > 0;
        }
        if (isAtEdge)
        {
            edge_.push_back(celli);
        }
    }
}

std::vector<acceptorLink> nativeConnectivity::linkCandidates()
{
    std::vector<location> places;
    std::vector<std::size_t> askers;
    for (std::size_t i = 0; i < candidates_.size(); ++i)
    {
        const UList<location> own = cutter_.placesOf(candidates_[i].cell);
        places.insert(places.end(), own.begin(), own.end());
        askers.resize(places.size(), i);
    }
    const std::vector<donorChoice> donors =
        chooseDonors(links_, cellTypes_, candidates_.size(), places, askers);

    std::vector<acceptorLink> links;
    links.reserve(donors.size());
    for (std::size_t i = 0; i < donors.size(); ++i)
    {
        const auto& [celli, share, isBlended, isAtWall] = candidates_[i];
        const donorChoice& donor = donors[i];
        if (isAtWall && !donor.isSound)
        {
            gaps_.nUnserved += !isBlended;
            standAlone(celli);
        }
        else if (
            !donor.isLive && !isBlended && treatsGaps_
            && nearestForeignWall(
                links_, zones_, cutter_, celli, links_.widths(celli).second))
        {
            ++gaps_.nUnserved;
            shut(celli);
        }
        else if (donor.isLive || !isBlended)
        {
            cellTypes_[celli] = acceptorCell;
            links.push_back({celli, donor.cell, share, donor.shift});
            if (cutter_.gapOf(celli).isNarrow())
            {
                gaps_.passive.push_back(celli);
            }
            if (isAtWall && share < 1)
            {
                gaps_.immersed.push_back(celli);
            }
        }
    }
    return links;
}

void nativeConnectivity::addGhosts(std::vector<acceptorLink>& links)
{
    gaps_.nImmersed = label(gaps_.immersed.size());
    gaps_.nShut = label(gaps_.shut.size());
    sumOverRanks(gaps_.nImmersed, gaps_.nShut, gaps_.nUnserved);
    if (!gaps_.nImmersed && !gaps_.nShut)
    {
        return;
    }

    boolList isSolved = cellsWhere(
        links_.mesh(),
        [&](label celli) { return cellTypes_[celli] == calculatedCell; });
    for (const acceptorLink& link : links)
    {
        isSolved[link.cell] = link.share < 1;
    }
    findGhosts(links_, zones_, cutter_, cellTypes_, isSolved, gaps_);
    for (const ghostCell& ghost : gaps_.ghosts)
    {
        cellTypes_[ghost.cell] = acceptorCell;
        links.push_back({ghost.cell, -1});
    }
    findFilm(links_, zones_, cutter_, cellTypes_, gaps_);
}

void nativeConnectivity::findDryCells()
{
    for (const auto& boundary : cutter_.boundaries())
    {
        for (const label facei : boundary->localWallFaces())
        {
            const label celli = links_.mesh().faceOwner()[facei];
            if (cellTypes_[celli] != holeCell)
            {
                continue;
            }

            // It may pass between blanked and walled, far from the holes' edge
            edge_.push_back(celli);
            if (cutter_.covers()[celli] != blanked)
            {
                gaps_.dry.push_back({celli, facei, -1});
            }
        }
    }
    gaps_.nDry = globalSum(gaps_.dry.size());
    if (gaps_.nDry)
    {
        findShores(links_, zones_, cellTypes_, gaps_.dry);
    }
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
    sumOverRanks(blend_.nBlended, blend_.nNarrowed);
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

    gaps_ = {};
    markCells();
    std::vector<acceptorLink> links = linkCandidates();
    countBlend(links);
    if (treatsGaps_)
    {
        addGhosts(links);
        findDryCells();
        contacts_.update(cutter_, gaps_);
    }
    std::sort(
        links.begin(),
        links.end(),
        [](const acceptorLink& a, const acceptorLink& b)
        { return a.cell < b.cell; });
    return links;
}

} // namespace Foam::bfecc
