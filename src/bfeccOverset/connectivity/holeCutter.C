// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps the set of holes up to date by testing only the cells at its edge.

#include "holeCutter.H"

namespace Foam::bfecc
{

namespace
{

boolList blankedZones(const oversetZones& zones, blanking rule)
{
    boolList isBlanked(zones.size());
    forAll(isBlanked, zone)
    {
        isBlanked[zone] =
            rule == blanking::all
            || (rule == blanking::background && !zones.hasRim(zone));
    }
    return isBlanked;
}

} // namespace

holeCutter::holeCutter(
    const cellLinks& links,
    const oversetZones& zones,
    const holeSettings& settings)
    : links_(links),
      zones_(zones),
      settings_(settings),
      isBlanked_(blankedZones(zones, settings.blanked)),
      boundaries_(makeBoundaries(links, zones, settings.cuts)),
      locator_(links, boundaries_, !settings.cutsAreNamed),
      seeds_(links, zones, boundaries_, isBlanked_),
      isHole_(links.mesh().nCells(), false),
      now_{{}, {}, {}, labelList(links.mesh().nCells(), -1)},
      last_(now_)
{
}

void holeCutter::enlist(label celli, label zone, label hint)
{
    const label nZones = zones_.size();
    if (now_.indexOf[celli] < 0)
    {
        now_.indexOf[celli] = label(now_.cells.size());
        now_.cells.push_back(celli);
        now_.ramps.emplace_back();
        const label before = last_.indexOf[celli];
        for (label z = 0; z < nZones; ++z)
        {
            now_.places.push_back(
                {-1, before < 0 ? -1 : last_.places[before * nZones + z].hint});
        }
    }
    if (hint >= 0 && placeOf(celli, zone).hint < 0)
    {
        now_.places[now_.indexOf[celli] * nZones + zone].hint = hint;
    }
}

void holeCutter::visitNeighbours(
    label celli, label zone, label hint, perRank<visit>& visits) const
{
    for (const label facei : links_.mesh().cells()[celli])
    {
        if (const label cell = links_.across(celli, facei); cell >= 0)
        {
            visits[links_.numbering().whichProcID(cell)].push_back(
                {cell, zone, hint});
        }
    }
}

void holeCutter::enlistAll(const perRank<visit>& visits)
{
    for (const visit& v :
         joined(exchangeAmong(visits, &links_.neighbourRanks())))
    {
        enlist(links_.numbering().toLocal(v.cell), v.zone, v.hint);
    }
}

void holeCutter::locate(std::size_t first)
{
    std::vector<pointQuery> queries;
    std::vector<location*> destinations;
    for (std::size_t i = first; i < now_.cells.size(); ++i)
    {
        const label celli = now_.cells[i];
        const label own = zones_[celli];
        const point position =
            links_.leaned(links_.mesh().cellCentres()[celli], celli);
        for (label zone = 0; zone < zones_.size(); ++zone)
        {
            if (zone != own)
            {
                location& place = now_.places[i * zones_.size() + zone];
                const bool covers =
                    isBlanked_[own] && zones_.liesOver(zone, own);
                queries.push_back({position, own, zone, place.hint, covers});
                destinations.push_back(&place);
            }
        }
    }

    const std::vector<location> found = locator_.locate(queries);
    for (std::size_t i = 0; i < found.size(); ++i)
    {
        *destinations[i] = found[i];
    }
}

bool holeCutter::isCut(label celli, label zone) const
{
    // A body thinner than a cell covers no centre, but it still parts two
    const polyMesh& mesh = links_.mesh();
    const boundarySurface& walls = boundaries_[zone]->walls();
    const point centre = links_.leaned(mesh.cellCentres()[celli], celli);
    if (!walls.nearest(centre, 0.51 * links_.widths(celli).second))
    {
        return false;
    }
    for (const label facei : mesh.cells()[celli])
    {
        if (links_.across(celli, facei) >= 0)
        {
            const point end = links_.flat(
                centre + mesh.faceCentres()[facei] - mesh.cellCentres()[celli]);
            const auto hit = walls.crossing(centre, end);
            if (hit && !boundaries_[zones_[celli]]->shares(*hit))
            {
                return true;
            }
        }
    }
    return false;
}

scalar holeCutter::overlapAt(label celli, label zone) const
{
    return settings_.overlapWidth > 0
               ? settings_.overlapWidth
               : settings_.overlapCells
                     * max(
                         links_.widths(celli).second,
                         placeOf(celli, zone).rimThickness);
}

scalar holeCutter::distanceFromOwnEnd(
    label celli, label zone, scalar reach) const
{
    const zoneBoundary& own = *boundaries_[zones_[celli]];
    const point centre =
        links_.leaned(links_.mesh().cellCentres()[celli], celli);
    scalar distance = reach;
    for (const boundarySurface* surface : {&own.walls(), &own.others()})
    {
        const auto hit = surface->nearest(centre, reach);
        if (hit && !boundaries_[zone]->shares(*hit))
        {
            distance = min(distance, mag(hit->position - centre));
        }
    }
    return distance;
}

bool holeCutter::isCovered(label celli, label zone) const
{
    const scalar clearance = placeOf(celli, zone).clearance;
    if (clearance <= 0)
    {
        return false;
    }

    // The higher zone needs donors wherever this one's boundary passes through
    const scalar overlap = overlapAt(celli, zone);
    return clearance >= overlap
           && distanceFromOwnEnd(celli, zone, overlap) >= overlap;
}

blendRamp holeCutter::rampUnder(label celli, label zone) const
{
    const location& place = placeOf(celli, zone);
    const scalar size = links_.widths(celli).second;
    const scalar overlap = overlapAt(celli, zone);
    const scalar width = settings_.blendCells * size;
    const point centre =
        links_.leaned(links_.mesh().cellCentres()[celli], celli);

    // The cached clearance jumps where the rim has a corner
    const auto rim = boundaries_[zone]->rim().nearest(centre, overlap);
    const scalar depth =
        min(rim ? mag(rim->position - centre) : overlap,
            distanceFromOwnEnd(celli, zone, overlap));

    // A hole is one cell on, and a wall cuts cells within half a cell of it
    scalar margin = overlap - depth - size;
    const auto wall =
        boundaries_[zone]->walls().nearest(centre, 1.5 * size + width);
    if (wall && !boundaries_[zones_[celli]]->shares(*wall))
    {
        margin = min(margin, mag(wall->position - centre) - 1.5 * size);
    }
    return {margin, depth - (size + place.rimThickness) / 2, width};
}

blendRamp holeCutter::testRamp(label celli) const
{
    blendRamp steepest;
    for (label zone = 0; zone < zones_.size(); ++zone)
    {
        if (zone != zones_[celli] && placeOf(celli, zone).clearance > 0)
        {
            const blendRamp ramp = rampUnder(celli, zone);
            if (ramp.share() >= steepest.share())
            {
                steepest = ramp;
            }
        }
    }
    return steepest;
}

bool holeCutter::testHole(label celli) const
{
    for (label zone = 0; zone < zones_.size(); ++zone)
    {
        if (zone != zones_[celli]
            && (placeOf(celli, zone).isSolid || isCovered(celli, zone)
                || isCut(celli, zone)))
        {
            return true;
        }
    }
    return false;
}

void holeCutter::update(const std::vector<label>& edge)
{
    for (const auto& boundary : boundaries_)
    {
        boundary->update();
    }

    std::swap(now_, last_);
    for (const label celli : now_.cells)
    {
        now_.indexOf[celli] = -1;
    }
    now_.cells.clear();
    now_.places.clear();
    now_.ramps.clear();
    uncovered_.clear();

    for (const label celli : zones_.rimCells())
    {
        enlist(celli, 0, -1);
    }
    for (const label celli : edge)
    {
        enlist(celli, 0, -1);
    }
    perRank<visit> visits(Pstream::nProcs());
    for (const holeSeeds::host& host : seeds_.findHosts(locator_, boundaries_))
    {
        const label celli = links_.numbering().toLocal(host.cell);
        if (!isHole_[celli])
        {
            enlist(celli, host.sourceZone, host.sourceCell);
            if (host.isWall)
            {
                visitNeighbours(
                    celli, host.sourceZone, host.sourceCell, visits);
            }
        }
    }
    enlistAll(visits);

    for (std::size_t first = 0; globalSum(now_.cells.size() - first);)
    {
        locate(first);
        visits.assign(Pstream::nProcs(), {});
        for (; first < now_.cells.size(); ++first)
        {
            const label celli = now_.cells[first];
            const bool isHole = testHole(celli);
            const bool changed =
                std::exchange(isHole_[celli], isHole) != isHole;
            if (changed && !isHole)
            {
                uncovered_.push_back(celli);
            }
            if (blends_ && !isHole)
            {
                now_.ramps[first] = testRamp(celli);
            }

            // The blend may have spread to the neighbours
            if (!changed && now_.ramps[first].share() == 0)
            {
                continue;
            }
            for (label zone = 0; zone < zones_.size(); ++zone)
            {
                const label hint = placeOf(celli, zone).hint;
                if (hint >= 0 || zone == zones_[celli])
                {
                    visitNeighbours(celli, zone, hint, visits);
                }
            }
        }
        enlistAll(visits);
    }
}

} // namespace Foam::bfecc
