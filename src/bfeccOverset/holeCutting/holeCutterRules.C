// SPDX-License-Identifier: GPL-3.0-or-later
// The tests that make one cell a hole, or blend it.

#include "holeCutter.H"

namespace Foam::bfecc
{

namespace
{

// All are in widths of the cell that is tested

//- A wall that cuts a cell passes within half of it, and round-off
constexpr scalar toOwnFaces = 0.51;

//- An acceptor is one cell from such a hole
constexpr scalar toCutNeighbour = 1.5;

//- A body is thin if it ends before the neighbour's centre, on cells that grow by up to a half
constexpr scalar pastNeighbour = 1.25;

//- The blend leaves this much of a hole on each side of its middle
constexpr scalar leastHole = 3;

//- An overlap of this many has one to spare where a block leaves the domain
constexpr scalar roomyOverlap = 5;

//- There flat cells may be this much thinner than they are wide, so the boundary is sought as much further
constexpr scalar blockSight = 3;

} // namespace

cover holeCutter::cutBy(label celli, label zone) const
{
    // A body thinner than a cell covers no centre, but it still parts two
    const polyMesh& mesh = links_.mesh();
    const boundarySurface& walls = boundaries_[zone]->walls();
    const vector& shift = placeOf(celli, zone).shift;
    const point centre = centreOf(celli) + shift;
    if (!walls.nearest(centre, toOwnFaces * links_.widths(celli).second))
    {
        return clear;
    }
    cover found = clear;
    for (const label facei : mesh.cells()[celli])
    {
        const vector arm =
            links_.flat(mesh.faceCentres()[facei] - mesh.cellCentres()[celli]);
        const auto hit = links_.across(celli, facei) < 0
                             ? std::nullopt
                             : walls.crossing(centre, centre + arm);
        if (!hit || boundaries_[zones_[celli]]->shares(*hit, -shift))
        {
            continue;
        }

        // A thin body needs the cell to keep its two sides apart, and behind a
        // one-sided wall there is no gap
        if (!gapOf(celli).isNarrow() || (hit->normal & arm) < 0
            || boundaries_[zone]->backOf(*hit)
            || walls.crossing(
                centre + 2 * pastNeighbour * arm,
                hit->position + (toOwnFaces - 0.5) * arm))
        {
            return walled;
        }
        found = grazed;
    }
    return found;
}

scalar holeCutter::roomForBlend(
    scalar deepest, scalar overlap, scalar size) const
{
    return min(
        max(deepest - overlap - leastHole * size, scalar(0)),
        settings_.blendCells * size);
}

scalar holeCutter::overlapAt(label celli, label zone, scalar size) const
{
    const scalar overlap =
        settings_.overlapWidth > 0
            ? settings_.overlapWidth
            : settings_.overlapCells
                  * max(size, placeOf(celli, zone).rimThickness);
    return overlap
           + (depths_.empty() ? 0 : roomForBlend(depths_[zone], overlap, size));
}

std::optional<blendRamp> holeCutter::underSides(
    label celli, label zone, const directedWidth& width) const
{
    if (!width.isFlat() || settings_.overlapWidth > 0)
    {
        return {};
    }
    std::optional<blendRamp> ramp;
    boundaries_[zone]->rim().visitSides(
        centreOf(celli) + placeOf(celli, zone).shift,
        [&](const planarSides::side& side, const vector& normal, scalar depth)
        {
            const scalar size = width.along(normal);
            scalar overlap = settings_.overlapCells * max(size, side.thickness);
            overlap += depths_.empty()
                           ? 0
                           : roomForBlend(side.span / 2, overlap, size);

            const scalar stretch = width.widest() / size;
            const blendRamp soFar = ramp.value_or(blendRamp{-GREAT, GREAT});
            ramp = {
                max(soFar.margin, stretch * (overlap - depth)),
                min(soFar.room,
                    stretch * (depth - (size + side.thickness) / 2))};
        });
    return ramp;
}

scalar holeCutter::cellsPastMiddle(label celli, label zone) const
{
    const zoneBoundary &own = *boundaries_[zones_[celli]],
                       &other = *boundaries_[zone];
    const point centre = centreOf(celli);
    const vector& shift = placeOf(celli, zone).shift;
    const auto near =
        own.nearestOwnWall(centre, own.bounds().mag(), other, shift);
    const auto far =
        other.nearestOwnWall(centre + shift, other.bounds().mag(), own, -shift);
    if (!near || !far)
    {
        return far ? GREAT : -GREAT;
    }
    const vector toOwn = near->position - centre,
                 toOther = far->position - centre - shift;
    const vector across = normalised(normalised(toOther) - normalised(toOwn));
    const polyMesh& mesh = links_.mesh();
    scalar width = VSMALL;
    for (const label facei : mesh.cells()[celli])
    {
        width = max(
            width,
            2
                * mag(
                    across
                    & (mesh.faceCentres()[facei] - mesh.cellCentres()[celli])));
    }
    return (mag(toOwn) - mag(toOther))
           / (2 * max(width, links_.widths(celli).first));
}

scalar holeCutter::distanceFromOwnEnd(
    label celli, label zone, const directedWidth& width, scalar reach) const
{
    const zoneBoundary& own = *boundaries_[zones_[celli]];
    const point centre = centreOf(celli);
    const zoneBoundary& other = *boundaries_[zone];
    const vector& shift = placeOf(celli, zone).shift;
    const bool isBlock = other.walls().empty() && settings_.overlapWidth == 0;
    scalar distance = reach;
    const bool isRival = areRivals(zones_[celli], zone);
    if (isRival)
    {
        // Each goes on for most of an overlap, as the other's cells may be far
        // thinner
        const scalar cells = settings_.overlapCells - 1
                             + (depths_.empty() ? 0 : settings_.blendCells);
        distance += min(cellsPastMiddle(celli, zone) - cells, scalar(0))
                    * width.widest();
    }
    for (const boundarySurface* surface : {&own.walls(), &own.others()})
    {
        const auto hit =
            surface->nearest(centre, isBlock ? blockSight * reach : reach);
        if (!hit || other.shares(*hit, shift)
            || (isRival && surface == &own.walls()))
        {
            continue;
        }
        scalar fromSides = GREAT;
        surface->visitSides(
            centre,
            [&](const auto&, const vector& normal, scalar depth)
            { fromSides = min(fromSides, width.stretched(depth * normal)); });
        const bool isStretched =
            fromSides < GREAT && width.isFlat() && settings_.overlapWidth == 0;
        scalar away =
            max(mag(hit->position - centre), isStretched ? fromSides : 0);

        // A block that passes out here loses a cell to the boundary, and the
        // cells that serve it there may be thicker. A roomy overlap keeps its
        // width in a grid study.
        if (isBlock && other.bounds().contains(hit->position + shift))
        {
            const scalar lacking =
                std::clamp<scalar>(roomyOverlap - settings_.overlapCells, 0, 1);
            away =
                away * min(width.along(hit->normal) / hit->thickness, scalar(1))
                - lacking * width.widest();
        }
        distance = min(distance, away);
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
    const directedWidth cell(links_, celli);
    const scalar overlap = overlapAt(celli, zone, cell.widest());
    const auto sides = underSides(celli, zone, cell);
    const bool isDeep = (sides && sides->margin <= 0)
                        || (clearance >= overlap && !(sides && cell.isThin()));
    return isDeep && distanceFromOwnEnd(celli, zone, cell, overlap) >= overlap;
}

blendRamp holeCutter::rampUnder(label celli, label zone) const
{
    const location& place = placeOf(celli, zone);
    const directedWidth cell(links_, celli);
    const scalar size = cell.widest();
    const scalar overlap = overlapAt(celli, zone, size);
    const scalar width = settings_.blendCells * size;
    const point centre = centreOf(celli) + place.shift;

    // The cached clearance jumps where the rim has a corner
    const boundarySurface& rim = boundaries_[zone]->rim();
    const auto hit =
        rim.isBoxLike() ? std::nullopt : rim.nearest(centre, overlap);
    const scalar depth = rim.isBoxLike() ? rim.depthOf(centre, overlap)
                         : hit           ? mag(hit->position - centre)
                                         : overlap;
    const scalar halfFringe = (size + place.rimThickness) / 2;
    blendRamp ramp{overlap - depth, depth - halfFringe, width};
    if (const auto sides = underSides(celli, zone, cell))
    {
        const bool sidesAlone = cell.isThin();
        ramp.margin =
            sidesAlone ? sides->margin : min(ramp.margin, sides->margin);
        ramp.room = sidesAlone ? sides->room : max(ramp.room, sides->room);
    }
    const scalar fromEnd = distanceFromOwnEnd(celli, zone, cell, overlap);
    ramp.room = min(ramp.room, fromEnd - halfFringe);

    // A hole is one cell on
    ramp.margin = max(ramp.margin, overlap - fromEnd) - size;
    const auto wall = boundaries_[zone]->walls().nearest(
        centre, toCutNeighbour * size + min(width, ramp.margin));
    if (wall && !boundaries_[zones_[celli]]->shares(*wall, -place.shift))
    {
        ramp.margin = min(
            ramp.margin,
            cell.stretched(wall->position - centre) - toCutNeighbour * size);
    }
    return ramp;
}

blendRamp holeCutter::rampAtGap(label celli) const
{
    const wallGap& gap = gapOf(celli);
    if (!gap.isFiner || settings_.blendCells == 0)
    {
        return {};
    }
    const polyMesh& mesh = links_.mesh();
    const scalar distance = mag(gap.toOtherWall) + VSMALL;
    scalar depth = 0;
    for (const label facei : mesh.cells()[celli])
    {
        const vector arm =
            mesh.faceCentres()[facei] - mesh.cellCentres()[celli];
        depth = max(depth, 2 * mag(arm & gap.toOtherWall) / distance);
    }
    return {
        distance - toCutNeighbour * depth,
        GREAT,
        depth * min(wallGap::narrowExcess - gap.excess, scalar(1))};
}

blendRamp holeCutter::testRamp(label celli) const
{
    blendRamp steepest = rampAtGap(celli);
    for (const location& place : placesOf(celli))
    {
        if (place.clearance > 0)
        {
            const blendRamp ramp = rampUnder(celli, place.zone);
            if (ramp.share() >= steepest.share())
            {
                steepest = ramp;
            }
        }
    }
    return steepest;
}

cover holeCutter::testCover(label celli) const
{
    const wallGap& gap = gapOf(celli);
    const bool isNeeded = gap.isNarrow() && gap.isFiner;
    cover found = clear;
    for (const location& place : placesOf(celli))
    {
        const label zone = place.zone;
        if (place.isSolid || found == walled)
        {
            return walled;
        }
        found = std::max(
            found,
            !(isNeeded && zone == gap.zone) && isCovered(celli, zone)
                ? blanked
                : cutBy(celli, zone));
    }
    return found;
}

} // namespace Foam::bfecc
