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
    const holeSettings& settings,
    const sharedBoundaries& boundaries)
    : links_(links),
      zones_(zones),
      settings_(settings),
      isBlanked_(blankedZones(zones, settings.blanked)),
      shared_(
          boundaries ? boundaries
                     : std::make_shared<zoneBoundaries>(
                         makeBoundaries(links, zones, settings.cuts))),
      locator_(links, boundaries_, !settings.cutsAreNamed),
      seeds_(links, zones, boundaries_, isBlanked_),
      gauge_(zones, boundaries_, settings.gapCells),
      isHole_(links.mesh().nCells(), false),
      covers_(links.mesh().nCells(), label(clear)),
      now_{{}, {}, {}, {}, {}, labelList(links.mesh().nCells(), -1)},
      last_(now_)
{
}

UList<location> holeCutter::survey::placesOf(label celli) const
{
    const label i = indexOf[celli];
    const std::size_t start = i > 0 ? ends[i - 1] : 0;
    return {
        const_cast<location*>(places.data()) + start,
        i < 0 ? 0 : label(ends[i] - start)};
}

location* holeCutter::survey::find(label celli, label zone) const
{
    UList<location> own = placesOf(celli);
    location* const found = std::find_if(
        own.begin(),
        own.end(),
        [&](const location& place) { return place.zone == zone; });
    return found == own.end() ? nullptr : found;
}

void holeCutter::enlist(label celli, label zone, label hint)
{
    if (now_.indexOf[celli] < 0)
    {
        const point centre = centreOf(celli);
        const scalar sight =
            zoneBoundary::cellsOfSight * links_.widths(celli).second;
        for (const label z : near_[zones_[celli]])
        {
            const zoneBoundary& other = *boundaries_[z];
            const point image = centre + other.shiftInto(centre);
            if (other.mayHold(image)
                || distanceBetween({image, image}, other.wallBounds())
                       <= max(sight, gauge_.reach(zones_[celli], z)))
            {
                const location* const before = last_.find(celli, z);
                now_.places.push_back({-1, before ? before->hint : -1});
                now_.places.back().zone = z;
            }
        }
        now_.indexOf[celli] = label(now_.cells.size());
        now_.cells.push_back(celli);
        now_.ends.push_back(now_.places.size());
        now_.ramps.emplace_back();
        now_.gaps.emplace_back();
    }
    if (location* place = now_.find(celli, zone); place && place->hint < 0)
    {
        place->hint = hint;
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
    for (std::size_t i = first; i < now_.cells.size(); ++i)
    {
        const label celli = now_.cells[i], own = zones_[celli];
        const point position = centreOf(celli);
        for (const location& place : placesOf(celli))
        {
            const bool covers = isBlanked_[own]
                                && (zones_.liesOver(place.zone, own)
                                    || areRivals(own, place.zone));
            queries.push_back({position, own, place.zone, place.hint, covers});
        }
    }
    const std::vector<location> found = locator_.locate(queries);
    std::copy_backward(found.begin(), found.end(), now_.places.end());
}

bool holeCutter::mayOpenWithin() const
{
    label nBodies = 0;
    bool hasGap = false;
    for (label zone = 0; zone < zones_.size(); ++zone)
    {
        nBodies += zones_.hasRim(zone) && !boundaries_[zone]->walls().empty();
        for (const label other : near_[zone])
        {
            hasGap = hasGap || gauge_.reach(zone, other) > 0;
        }
    }
    return nBodies > 1 || hasGap;
}

void holeCutter::update(const std::vector<label>& edge)
{
    updateNear(boundaries_, 0, gauge_.wallCells());
    near_ = nearZones(boundaries_, 0, gauge_.wallCells());
    gauge_.update();
    if (blends_ && !settings_.overlapIsGiven)
    {
        depths_ = seeds_.depths(boundaries_);
    }

    std::swap(now_, last_);
    for (const label celli : now_.cells)
    {
        now_.indexOf[celli] = -1;
    }
    now_.cells.clear();
    now_.places.clear();
    now_.ends.clear();
    now_.ramps.clear();
    now_.gaps.clear();
    uncovered_.clear();

    for (const label celli : zones_.rimCells())
    {
        enlist(celli, 0, -1);
    }
    for (const label celli : sealed_)
    {
        enlist(celli, 0, -1);
    }
    for (const label celli : edge)
    {
        enlist(celli, 0, -1);
    }
    for (label celli = mayOpenWithin() ? isHole_.size() : 0; celli-- > 0;)
    {
        if (isHole_[celli])
        {
            enlist(celli, 0, -1);
        }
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
            now_.gaps[first] =
                gauge_.measure(zones_[celli], centreOf(celli), placesOf(celli));
            const cover found = testCover(celli);
            const bool wasGrazed =
                std::exchange(covers_[celli], found) == grazed;
            const bool isHole = found >= blanked;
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

            // The blend or the gap may have spread to the neighbours
            if (!changed && now_.ramps[first].share() == 0 && found != grazed
                && !wasGrazed)
            {
                continue;
            }
            visitNeighbours(celli, zones_[celli], -1, visits);
            for (const location& place : placesOf(celli))
            {
                if (place.hint >= 0)
                {
                    visitNeighbours(celli, place.zone, place.hint, visits);
                }
            }
        }
        enlistAll(visits);
    }
    sealOffBacks();
}

} // namespace Foam::bfecc
