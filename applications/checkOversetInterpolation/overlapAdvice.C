// SPDX-License-Identifier: GPL-3.0-or-later
// Says where the overlap is too thin, and what to change.

#include "overlapAdvice.H"
#include "StringStream.H"
#include "bfeccStencil.H"
#include "exchange.H"
#include "syncTools.H"

#include <map>

namespace Foam::bfecc
{

namespace
{

//- From this depth on, a donor has the two cells each way that a row spans
constexpr label ampleDepth = 3;

enum class fault
{
    orphan,
    thinOverlap,
    scarceDonors,

    //- Thin where two walls meet, or where a third zone's fringe crosses; no mesh could cure those
    junction,
    crossing
};

struct faultyAcceptor
{
    fault kind;
    label zone;
    label donorZone;
    label cellsShort;
    scalar donorSize;
    point position;
};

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
            const bool isCrossing = !isDegraded && depth[slot] == 1
                                    && serving[slot]
                                    && !(serving[slot] & bitOf(zone));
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

//- That of one, as they may lie all round a body
problemPlace placeOf(const std::vector<faultyAcceptor>& group)
{
    const faultyAcceptor& one = *std::min_element(
        group.begin(),
        group.end(),
        [](const faultyAcceptor& a, const faultyAcceptor& b)
        { return cmptSum(a.position) < cmptSum(b.position); });
    return {one.position.x(), one.position.y(), one.position.z()};
}

//- The acceptors share their fault and their zones
void describe(
    Ostream& os,
    const std::vector<faultyAcceptor>& group,
    const oversetSettings& settings)
{
    boundBox box(boundBox::invertedBox);
    label cellsShort = 0;
    scalar lengthShort = 0;
    for (const faultyAcceptor& a : group)
    {
        box.add(a.position);
        cellsShort = max(cellsShort, a.cellsShort);
        lengthShort = max(lengthShort, a.cellsShort * a.donorSize);
    }

    const faultyAcceptor& first = group.front();
    os << label(group.size()) << " acceptors of zone " << first.zone
       << ", in the box " << box << ',' << nl;
    switch (first.kind)
    {
    case fault::orphan:
        os << "    have no donor. Extend another mesh to overlap them, or move "
           << "the body away\n    from the walls of other zones." << nl;
        break;
    case fault::thinOverlap:
        os << "    lie too near to the fringe or a hole of zone "
           << first.donorZone << ", which serves them," << nl
           << "    so their rows are one-sided or of a lower order." << nl
           << "    Widen the overlap by " << cellsShort << " cells of zone "
           << first.donorZone << " (about " << lengthShort
           << "), or refine that zone there." << nl;
        if (settings.connectivity == "native"
            && settings.holes.blanked != blanking::none)
        {
            os << "    If blanking made the hole, raise "
               << (settings.holes.overlapWidth > 0 ? "overlapWidth."
                                                   : "overlapCells.")
               << nl;
        }
        break;
    case fault::scarceDonors:
        os << "    lose an order, though the overlap is wide. Give zone "
           << first.donorZone << " three cells or more\n"
           << "    in each direction there, make its cells as small as theirs "
           << "at a boundary,\n    or raise maxWeightSum." << nl;
        break;
    case fault::junction:
    case fault::crossing:
        os << "    lie where "
           << (first.kind == fault::junction ? "two walls meet"
                                             : "a third zone's fringe crosses")
           << ". The overlap cannot be wide there, and their rows are "
              "one-sided."
           << nl;
    }
}

//- Collective. By their fault and their zones.
auto groupFaults(const bfeccStencil& stencil)
{
    std::map<std::tuple<fault, label, label>, std::vector<faultyAcceptor>>
        groups;
    for (const faultyAcceptor& a : findFaults(stencil))
    {
        groups[{a.kind, a.zone, a.donorZone}].push_back(a);
    }
    return groups;
}

} // namespace

overlapSummary summariseOverlap(const bfeccStencil& stencil)
{
    overlapSummary summary;
    OStringStream thin, orphans;
    thin.precision(4);
    orphans.precision(4);
    for (const auto& [key, group] : groupFaults(stencil))
    {
        if (group.front().kind == fault::orphan)
        {
            describe(orphans, group, stencil.settings());
            summary.orphanPlaces.push_back(placeOf(group));
        }
        else if (group.front().kind == fault::thinOverlap)
        {
            describe(thin, group, stencil.settings());
            summary.thinPlaces.push_back(placeOf(group));
            summary.nThin += long(group.size());
            for (const faultyAcceptor& a : group)
            {
                summary.cellsShort =
                    std::max<long>(summary.cellsShort, a.cellsShort);
            }
        }
    }
    summary.thinAdvice = thin.str();
    summary.orphanAdvice = orphans.str();
    return summary;
}

problemList problemsOf(const overlapSummary& summary)
{
    const auto trimmed = [](const std::string& advice)
    { return advice.substr(0, advice.size() - 1); };
    problemList problems;
    if (!summary.orphanAdvice.empty())
    {
        problems.push_back(
            {"constant/polyMesh",
             "the meshes do not overlap everywhere.",
             trimmed(summary.orphanAdvice),
             "orphans",
             summary.orphanPlaces});
    }
    if (!summary.thinAdvice.empty())
    {
        problems.push_back(
            {"constant/polyMesh",
             "the overlap is too thin.",
             trimmed(summary.thinAdvice),
             "thin overlap",
             summary.thinPlaces});
    }
    return problems;
}

std::string blendAdvice(const bfeccStencil& blended)
{
    const blendCounts blend = blended.blend();
    OStringStream text;
    text.precision(4);
    if (blend.nNarrowed)
    {
        text << "Once a zone moves, the blend is narrowed at "
             << blend.nNarrowed << " acceptors, and the forces are rougher."
             << nl << "    Widen the overlap by " << blend.shortfall
             << ": extend the mesh round the body, or raise "
             << (blended.settings().holes.overlapWidth > 0 ? "overlapWidth."
                                                           : "overlapCells.")
             << nl;
    }
    return text.str();
}

std::string overlapAdvice(const bfeccStencil& stencil)
{
    const auto groups = groupFaults(stencil);
    OStringStream text;
    text.precision(4);
    for (const auto& entry : groups)
    {
        describe(text, entry.second, stencil.settings());
    }
    return text.str();
}

} // namespace Foam::bfecc
