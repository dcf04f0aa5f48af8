// SPDX-License-Identifier: GPL-3.0-or-later
// Points from which a hole can start in a zone that has none there yet.

#include "holeSeeds.H"
#include "exchange.H"

namespace Foam::bfecc
{

std::vector<label> holeSeeds::ridgeCells() const
{
    const polyMesh& mesh = links_.mesh();
    labelList depth(mesh.nCells(), -1);
    std::vector<label> layer(
        zones_.rimCells().begin(), zones_.rimCells().end());
    for (label n = 0; globalSum(layer.size()); ++n)
    {
        perRank<label> next(Pstream::nProcs());
        for (const label celli : layer)
        {
            if (depth[celli] >= 0)
            {
                continue;
            }
            depth[celli] = n;
            for (const label facei : mesh.cells()[celli])
            {
                if (const label cell = links_.across(celli, facei); cell >= 0)
                {
                    next[links_.numbering().whichProcID(cell)].push_back(cell);
                }
            }
        }
        layer.clear();
        for (const label cell :
             joined(exchangeAmong(next, &links_.neighbourRanks())))
        {
            layer.push_back(links_.numbering().toLocal(cell));
        }
    }

    const auto depthAcross = links_.acrossFaces(depth);
    std::vector<label> ridge;
    forAll(depth, celli)
    {
        bool isDeepest = depth[celli] > 0;
        for (const label facei : mesh.cells()[celli])
        {
            isDeepest = isDeepest && depthAcross(celli, facei) <= depth[celli];
        }
        if (isDeepest)
        {
            ridge.push_back(celli);
        }
    }
    return ridge;
}

holeSeeds::holeSeeds(
    const cellLinks& links,
    const oversetZones& zones,
    const zoneBoundaries& boundaries,
    const boolList& isBlanked)
    : links_(links),
      zones_(zones),
      isBlanked_(isBlanked)
{
    for (const auto& source : boundaries)
    {
        for (const label facei : source->localWallFaces())
        {
            seeds_.push_back({facei, links.mesh().faceOwner()[facei]});
        }
    }
    for (const label celli :
         isBlanked.found(true) ? ridgeCells() : std::vector<label>())
    {
        for (label zone = 0; zone < zones.size(); ++zone)
        {
            if (isBlanked[zone] && zones.liesOver(zones[celli], zone))
            {
                seeds_.push_back({-1, celli});
                break;
            }
        }
    }
}

scalarList holeSeeds::depths(const zoneBoundaries& boundaries) const
{
    scalarList deepest(zones_.size(), Zero);
    for (const seed& s : seeds_)
    {
        if (s.face < 0)
        {
            const point centre =
                links_.flat(links_.mesh().cellCentres()[s.cell]);
            scalar& depth = deepest[zones_[s.cell]];
            depth = max(
                depth,
                boundaries[zones_[s.cell]]->clearance(s.cell, centre).first);
        }
    }
    reduce(
        deepest,
        [](const scalarList& a, const scalarList& b)
        { return scalarList(max(a, b)()); });
    return deepest;
}

std::vector<holeSeeds::host> holeSeeds::findHosts(
    const cellLocator& locator, const zoneBoundaries& boundaries)
{
    const polyMesh& mesh = links_.mesh();
    const auto near = nearZones(boundaries);
    std::vector<seed*> inReach;
    std::vector<pointQuery> queries;
    for (seed& s : seeds_)
    {
        const point position = links_.flat(
            s.face < 0 ? mesh.cellCentres()[s.cell]
                       : mesh.faceCentres()[s.face]);
        const label own = zones_[s.cell];
        for (const label zone : near[own])
        {
            const zoneBoundary& target = *boundaries[zone];
            if ((s.face >= 0
                 || (isBlanked_[zone] && zones_.liesOver(own, zone)))
                && target.bounds().contains(
                    position + target.shiftInto(position)))
            {
                inReach.push_back(&s);
                queries.push_back(
                    {links_.leaned(position, s.cell),
                     own,
                     zone,
                     s.hints.try_emplace(zone, -1).first->second,
                     false});
            }
        }
    }

    const std::vector<location> found = locator.locate(queries);
    perRank<host> hosts(Pstream::nProcs());
    for (std::size_t i = 0; i < found.size(); ++i)
    {
        seed& s = *inReach[i];
        s.hints[found[i].zone] = found[i].hint;
        if (found[i].cell >= 0)
        {
            hosts[links_.numbering().whichProcID(found[i].cell)].push_back(
                {found[i].cell,
                 zones_[s.cell],
                 links_.numbering().toGlobal(s.cell),
                 s.face >= 0});
        }
    }
    return joined(exchange(hosts));
}

} // namespace Foam::bfecc
