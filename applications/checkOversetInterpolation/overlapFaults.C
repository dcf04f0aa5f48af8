// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the acceptors that have no donor, or too few.

#include "overlapFaults.H"
#include "exchange.H"
#include "syncTools.H"
#include <map>

namespace Foam::bfecc
{

namespace
{

label bitOf(label zone)
{
    return zone < 0 ? 0 : label(1) << zone % 30;
}

//- The faces between each cell and the nearest acceptor or hole
labelList depths(const labelUList& types, const cellLinks& links)
{
    labelList depth(types.size()), swapped;
    forAll(types, celli)
    {
        depth[celli] = types[celli] == calculatedCell ? ampleDepth : 0;
    }
    for (label layer = 1; layer < ampleDepth; ++layer)
    {
        syncTools::swapBoundaryCellList(links.mesh(), depth, swapped);
        forAll(depth, celli)
        {
            for (const label facei : links.mesh().cells()[celli])
            {
                if (depth[celli] > layer
                    && links.across(celli, facei, depth, swapped) == layer - 1)
                {
                    depth[celli] = layer;
                }
            }
        }
    }
    return depth;
}

//- Whether the walls of two zones leave less room round a point than an overlap takes
bool isInCorner(
    const zoneBoundaries& boundaries, const point& position, scalar cell)
{
    const scalar room = 2 * ampleDepth * cell;
    std::vector<scalar> distances;
    for (const auto& zone : boundaries)
    {
        const auto hit = zone->walls().nearest(position, room);
        const auto isShared = [&](const auto& other)
        { return &other < &zone && other->shares(*hit); };
        if (hit && hit->isWall
            && std::none_of(boundaries.begin(), boundaries.end(), isShared))
        {
            distances.push_back(mag(hit->position - position));
        }
    }
    std::sort(distances.begin(), distances.end());
    return distances.size() > 1 && distances[0] + distances[1] < room;
}

//- Whether a body that is neither of two zones' cuts both off near a point
bool isAtThirdWall(
    const zoneBoundaries& boundaries,
    const labelPair& zones,
    const point& position,
    scalar cell)
{
    for (label zone = 0; zone < label(boundaries.size()); ++zone)
    {
        const auto hit =
            boundaries[zone]->walls().nearest(position, ampleDepth * cell);
        if (hit && hit->isWall && zone != zones.first()
            && zone != zones.second())
        {
            return true;
        }
    }
    return false;
}

//- For each cell, whether a zone serves one of its neighbours. Zones share these bits in turn.
labelList servingZones(
    const bfeccStencil& stencil, const labelUList& donorZones)
{
    const cellLinks& links = stencil.links();
    labelList own(links.mesh().nCells(), Zero);
    forAll(donorZones, i)
    {
        own[stencil.acceptors()[i].cell] = bitOf(donorZones[i]);
    }
    const auto across = links.acrossFaces(own);
    labelList near(own);
    forAll(near, celli)
    {
        for (const label facei : links.mesh().cells()[celli])
        {
            near[celli] |= across(celli, facei);
        }
    }
    return near;
}

} // namespace

std::vector<faultyAcceptor> findFaults(const bfeccStencil& stencil)
{
    const cellLinks& links = stencil.links();
    const std::vector<rowRequest>& acceptors = stencil.acceptors();

    labelList slots(label(acceptors.size()));
    forAll(slots, i)
    {
        slots[i] = acceptors[i].donor;
    }
    List<Map<label>> remoteSlots;
    const mapDistribute map(links.numbering(), slots, remoteSlots);

    labelList depth = depths(stencil.donorRoles(), links);
    labelList zones(stencil.zoneID());
    scalarList sizes(depth.size());
    forAll(sizes, celli)
    {
        sizes[celli] = links.widths(celli).second;
    }
    map.distribute(depth);
    map.distribute(zones);
    map.distribute(sizes);
    labelList donorZones(slots.size());
    forAll(slots, i)
    {
        donorZones[i] = slots[i] < 0 ? -1 : zones[slots[i]];
    }
    labelList serving = servingZones(stencil, donorZones);
    map.distribute(serving);

    const label fullDegree =
        stencil.settings().rows.method == correction::none
            ? stencil.settings().rows.base != "cellVolumeWeight"
            : 1 + stencil.settings().rows.closure;

    // No wider overlap would help in a narrow gap, or in a zone that sleeps.
    // A blend has advice of its own.
    bitSet isExcused(links.mesh().nCells());
    for (const rowRequest& acceptor : acceptors)
    {
        isExcused.set(
            acceptor.cell,
            stencil.sleeps()[stencil.zones()[acceptor.cell]]
                || stencil.donorRoles()[acceptor.cell] == calculatedCell);
    }
    for (const ghostCell& ghost : stencil.gaps().ghosts)
    {
        isExcused.set(ghost.cell);
    }
    for (const label celli : stencil.gaps().passive)
    {
        isExcused.set(celli);
    }

    std::vector<faultyAcceptor> faults;
    forAll(slots, i)
    {
        const label zone = zones[acceptors[i].cell], slot = slots[i];
        const point& position = acceptors[i].position;
        const label degree = stencil.rows().degrees()[i];
        const bool isDegraded =
            degree < fullDegree
            && !(stencil.rows().fallbacks()[i] & alongGridLines);
        if (isExcused.test(acceptors[i].cell))
        {
            continue;
        }
        if (degree < 0)
        {
            faults.push_back({fault::orphan, zone, -1, 0, 0, position});
        }
        else if (depth[slot] < 2 || isDegraded)
        {
            const scalar cell = max(sizes[slot], sizes[acceptors[i].cell]);
            const bool isCrossing =
                (!isDegraded && depth[slot] == 1 && serving[slot]
                 && !(serving[slot] & bitOf(zone)))
                || (isAtThirdWall(
                    *stencil.geometry()->boundaries,
                    {zone, zones[slot]},
                    links.flat(position),
                    cell));
            faults.push_back(
                {isInCorner(
                     *stencil.geometry()->boundaries,
                     links.flat(position),
                     cell)
                     ? fault::junction
                 : isCrossing               ? fault::crossing
                 : depth[slot] < ampleDepth ? fault::thinOverlap
                                            : fault::scarceDonors,
                 zone,
                 zones[slot],
                 ampleDepth - depth[slot],
                 sizes[slot],
                 position});
        }
    }
    faults = gatherAll(faults);

    // Fringes cross in a few places. With more, they run side by side.
    constexpr scalar fewCrossings = 0.05;
    labelList nAcceptors(stencil.zones().size(), Zero), nCrossings(nAcceptors);
    for (const rowRequest& acceptor : acceptors)
    {
        ++nAcceptors[zones[acceptor.cell]];
    }
    oversetZones::sumOverRanks(nAcceptors);
    for (const faultyAcceptor& a : faults)
    {
        nCrossings[a.zone] += a.kind == fault::crossing;
    }
    for (faultyAcceptor& a : faults)
    {
        if (a.kind == fault::crossing
            && nCrossings[a.zone] > fewCrossings * nAcceptors[a.zone])
        {
            a.kind = fault::thinOverlap;
        }
    }
    return faults;
}

} // namespace Foam::bfecc
