// SPDX-License-Identifier: GPL-3.0-or-later
// Compares the sizes of zones and of their acceptors with their donors'.

#include "meshChecks.H"
#include "patchTally.H"

namespace Foam::bfecc
{

namespace
{

//- The side of the square or cube of the same area or volume
scalar meanWidth(const cellLinks& links, label celli)
{
    const polyMesh& mesh = links.mesh();
    if (links.nDims() == 3)
    {
        return std::cbrt(mesh.cellVolumes()[celli]);
    }
    if (links.nDims() < 2)
    {
        return links.widths(celli).second + ROOTVSMALL;
    }

    // A cell on a wedge's axis also has a face with no area
    scalar area = ROOTVSMALL;
    for (const label facei : mesh.cells()[celli])
    {
        if (links.kind(facei) == faceKind::unresolved)
        {
            area = max(area, mag(mesh.faceAreas()[facei]));
        }
    }
    return area > ROOTVSMALL ? sqrt(area) : links.widths(celli).second;
}

//- The acceptors of one zone that another serves
struct fringePart
{
    label zone = -1, donorZone = -1, count = 0;
    scalar donorWidths = 0;

    //- The interface's area at all of them, and at those that are too small
    scalar area = 0, fineArea = 0;

    //- Those that are too large, and too small
    struct misfits
    {
        label count = 0;
        scalar worst = 0;
        boundBox box = boundBox::invertedBox;

        //- Of the worst
        point place = Zero;
    } odd[2];

    void add(const fringePart& more)
    {
        zone = more.zone;
        donorZone = more.donorZone;
        count += more.count;
        donorWidths += more.donorWidths;
        area += more.area;
        fineArea += more.fineArea;
        for (const int i : {0, 1})
        {
            odd[i].count += more.odd[i].count;
            odd[i].place = more.odd[i].worst > odd[i].worst ? more.odd[i].place
                                                            : odd[i].place;
            odd[i].worst = max(odd[i].worst, more.odd[i].worst);
            odd[i].box.add(more.odd[i].box);
        }
    }
};

using fringeParts = std::map<std::pair<label, label>, fringePart>;

//- Collective. Of the acceptors on overset patches, or of those at holes.
fringeParts measureFringe(const fringeView& fringe, bool onRim)
{
    // Blocks that halve the cells are sound, though one may be a little graded.
    // The edge of a hole lies deeper in a body's mesh, whose cells grow
    // outwards.
    const scalar mostRatio = onRim ? 2.1 : 4.2;

    const cellLinks& links = fringe.links();
    const bitSet atRim(links.mesh().nCells(), fringe.zones().rimCells());
    labelList cells, slots;
    {
        DynamicList<label> served, donors;
        for (const rowRequest& acceptor : fringe.acceptors())
        {
            if (acceptor.donor >= 0 && atRim.test(acceptor.cell) == onRim)
            {
                served.append(acceptor.cell);
                donors.append(acceptor.donor);
            }
        }
        cells.transfer(served);
        slots.transfer(donors);
    }
    List<Map<label>> remoteSlots;
    const mapDistribute map(links.numbering(), slots, remoteSlots);

    // Only the cells that are asked for, as this is done during a run
    labelList zones(links.mesh().nCells());
    scalarList widths(zones.size());
    const auto measure = [&](const labelUList& asked)
    {
        for (const label celli : asked)
        {
            if (celli < zones.size())
            {
                zones[celli] = fringe.zones()[celli];
                widths[celli] = meanWidth(links, celli);
            }
        }
    };
    zones = -1;
    widths = 0;
    measure(slots);
    forAll(map.subMap(), rank)
    {
        if (rank != Pstream::myProcNo())
        {
            measure(map.subMap()[rank]);
        }
    }
    map.distribute(zones);
    map.distribute(widths);

    fringeParts parts;
    forAll(cells, i)
    {
        const scalar width = meanWidth(links, cells[i]),
                     ratio = width / widths[slots[i]],
                     area = std::pow(width, links.nDims() - 1);
        fringePart one{
            fringe.zones()[cells[i]],
            zones[slots[i]],
            1,
            widths[slots[i]],
            area,
            area * (ratio * mostRatio < 1),
            {}};
        if (const scalar off = max(ratio, 1 / ratio); off > mostRatio)
        {
            one.odd[ratio < 1] = {
                1,
                off,
                boundBox(links.mesh().cellCentres()[cells[i]]),
                links.mesh().cellCentres()[cells[i]]};
        }
        parts[{one.zone, one.donorZone}].add(one);
    }

    std::vector<fringePart> own;
    for (const auto& entry : std::exchange(parts, {}))
    {
        own.push_back(entry.second);
    }
    for (const fringePart& part : gatherAll(own))
    {
        parts[{part.zone, part.donorZone}].add(part);
    }
    return parts;
}

//- Collective. Of each zone's patches that pass a test; 0 if it has none.
template<class Predicate>
scalarList extentsOf(const fringeView& fringe, const Predicate& counts)
{
    std::vector<boundBox> boxes(fringe.zones().size(), boundBox::invertedBox);
    for (const auto& [key, sum] :
         tallyPatches(fringe.mesh(), fringe.zones(), counts))
    {
        boxes[sum.zone].add(sum.box);
    }
    scalarList extents(fringe.zones().size());
    forAll(extents, zone)
    {
        extents[zone] = boxes[zone].empty()
                            ? 0
                            : cmptMax(fringe.links().flat(boxes[zone].span()));
    }
    return extents;
}

problemList misfitsOf(const fringeView& fringe, bool onRim)
{
    const fringeParts parts = measureFringe(fringe, onRim);
    labelList nServed(fringe.zones().size(), Zero);
    for (const auto& [key, part] : parts)
    {
        nServed[part.zone] += part.count;
    }

    problemList problems;
    for (const auto& [key, part] : parts)
    {
        for (const bool isFiner : {false, true})
        {
            // A few in a corner, in the layers of a shared wall, or in the fan
            // behind a wing's tip, do no harm
            const auto& odd = part.odd[isFiner];
            if (5 * odd.count <= nServed[part.zone]
                || (isFiner && 5 * part.fineArea <= part.area))
            {
                continue;
            }
            problems.push_back(
                {"constant/polyMesh",
                 sentence(
                     odd.count,
                     " of the ",
                     nServed[part.zone],
                     onRim ? " cells on the overset patches of zone "
                           : " cells round the holes of zone ",
                     part.zone,
                     " are ",
                     onRim
                         ? (isFiner ? "under half" : "over twice")
                         : (isFiner ? "under a quarter of" : "over four times"),
                     " the size of their donors in zone ",
                     part.donorZone,
                     ", by a factor of up to ",
                     odd.worst,
                     ", in the box ",
                     cornersOf(odd.box),
                     '.'),
                 sentence(
                     "The coarser cells set the error, whatever the order of "
                     "the interpolation. Refine zone ",
                     isFiner ? part.donorZone : part.zone,
                     " there, or ",
                     onRim ? "put a mesh of a size in between."
                     : fringe.settings().connectivity == "native"
                         ? "extend the finer mesh, so that the hole grows."
                         : "set 'connectivity native', which widens the hole."),
                 sentence(
                     "sizes ", part.zone, ' ', part.donorZone, ' ', isFiner),
                 {{odd.place.x(), odd.place.y(), odd.place.z()}}});
        }
    }
    return problems;
}

} // namespace

problemList checkZoneSizes(const fringeView& fringe)
{
    const oversetZones& zones = fringe.zones();
    const scalarList whole =
        extentsOf(fringe, [](const polyPatch&, label) { return true; });
    const scalarList walls = extentsOf(
        fringe,
        [](const polyPatch& patch, label)
        {
            return patch.type() != "overset"
                   && !polyPatch::constraintType(patch.type());
        });

    // A mesh that has shrunk may lie outside all others, and have no donors
    scalar finest = GREAT;
    for (label celli = 0; celli < fringe.mesh().nCells(); ++celli)
    {
        if (!zones.hasRim(zones[celli]))
        {
            finest = min(finest, meanWidth(fringe.links(), celli));
        }
    }
    reduce(finest, minOp<scalar>());
    std::vector<fringePart> served(zones.size());
    for (const auto& [key, part] : measureFringe(fringe, true))
    {
        served[part.zone].add(part);
    }

    // A small body is sound in a mesh so wide that it blanks the other's cells
    constexpr scalar leastCellsAcross = 6;
    problemList problems;
    forAll(whole, zone)
    {
        const fringePart& part = served[zone];
        const scalar cell = part.count       ? part.donorWidths / part.count
                            : finest < GREAT ? finest
                                             : 0;
        const scalar body = walls[zone] > 0 ? walls[zone] : whole[zone];
        if (zones.hasRim(zone) && body < cell
            && whole[zone] < leastCellsAcross * cell)
        {
            problems.push_back(
                {"constant/polyMesh/points",
                 sentence(
                     walls[zone] > 0 ? "the body of zone " : "zone ",
                     zone,
                     " is ",
                     body,
                     " across, and smaller than one of the cells round its "
                     "mesh, which are ",
                     cell,
                     " wide. They will hardly feel it."),
                 sentence(
                     unitsCure,
                     " If not, refine the background there, or extend the "
                     "body's mesh over six of its cells.")});
        }
    }
    return problems;
}

problemList checkFringeSizes(const fringeView& fringe)
{
    // Where the sizes differ throughout, the holes would only say so again
    const problemList atRims = misfitsOf(fringe, true);
    return atRims.empty() ? misfitsOf(fringe, false) : atRims;
}

} // namespace Foam::bfecc
