// SPDX-License-Identifier: GPL-3.0-or-later
// The tests that make one cell a hole, or blend it.

#include "holeCutter.H"

namespace Foam::bfecc
{

cover holeCutter::cutBy(label celli, label zone) const
{
    // A body thinner than a cell covers no centre, but it still parts two
    const polyMesh& mesh = links_.mesh();
    const boundarySurface& walls = boundaries_[zone]->walls();
    const vector& shift = placeOf(celli, zone).shift;
    const point centre = centreOf(celli) + shift;
    if (!walls.nearest(centre, 0.51 * links_.widths(celli).second))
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
            || walls.crossing(centre + 2.5 * arm, hit->position + 0.01 * arm))
        {
            return walled;
        }
        found = grazed;
    }
    return found;
}

scalar holeCutter::overlapAt(label celli, label zone) const
{
    const scalar size = links_.widths(celli).second;
    const scalar overlap =
        settings_.overlapWidth > 0
            ? settings_.overlapWidth
            : settings_.overlapCells
                  * max(size, placeOf(celli, zone).rimThickness);
    if (depths_.empty())
    {
        return overlap;
    }

    // Blended cells are no part of the overlap, so they come on top of it, as
    // far as that leaves a hole
    const scalar room = depths_[zone] - overlap - 3 * size;
    return overlap + min(max(room, scalar(0)), settings_.blendCells * size);
}

scalar holeCutter::distanceFromOwnEnd(
    label celli, label zone, scalar reach) const
{
    const zoneBoundary& own = *boundaries_[zones_[celli]];
    const point centre = centreOf(celli);
    scalar distance = reach;
    for (const boundarySurface* surface : {&own.walls(), &own.others()})
    {
        const auto hit = surface->nearest(centre, reach);
        if (hit && !boundaries_[zone]->shares(*hit, placeOf(celli, zone).shift))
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
    const point centre = centreOf(celli) + place.shift;

    // The cached clearance jumps where the rim has a corner
    const auto rim = boundaries_[zone]->rim().nearest(centre, overlap);
    const scalar depth =
        min(rim ? mag(rim->position - centre) : overlap,
            distanceFromOwnEnd(celli, zone, overlap));

    // A hole is one cell on, and a wall cuts cells within half a cell of it
    scalar margin = overlap - depth - size;
    const auto wall =
        boundaries_[zone]->walls().nearest(centre, 1.5 * size + width);
    if (wall && !boundaries_[zones_[celli]]->shares(*wall, -place.shift))
    {
        margin = min(margin, mag(wall->position - centre) - 1.5 * size);
    }
    return {margin, depth - (size + place.rimThickness) / 2, width};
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
        distance - 1.5 * depth, GREAT, depth * min(2 - gap.excess, scalar(1))};
}

blendRamp holeCutter::testRamp(label celli) const
{
    blendRamp steepest = rampAtGap(celli);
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

cover holeCutter::testCover(label celli) const
{
    const wallGap& gap = gapOf(celli);
    const bool isNeeded = gap.isNarrow() && gap.isFiner;
    cover found = clear;
    for (label zone = 0; zone < zones_.size() && found != walled; ++zone)
    {
        if (zone == zones_[celli])
        {
            continue;
        }
        if (placeOf(celli, zone).isSolid)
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
