// SPDX-License-Identifier: GPL-3.0-or-later
// Measures the gap between a wall of one zone and a wall of another.

#include "gapGauge.H"

namespace Foam::bfecc
{

gapGauge::gapGauge(
    const oversetZones& zones,
    const zoneBoundaries& boundaries,
    scalar gapCells)
    : zones_(zones),
      boundaries_(boundaries),
      gapCells_(gapCells),
      reaches_(zones.size() * zones.size(), Zero)
{
}

void gapGauge::update()
{
    const label nZones = zones_.size();
    const scalar cells = wallCells();
    reaches_ = 0;
    for (label high = 0; gapCells_ > 0 && high < nZones; ++high)
    {
        const zoneBoundary& inset = *boundaries_[high];
        if (!zones_.hasRim(high) || !inset.walls().nHeld())
        {
            continue;
        }
        const boundBox& box = inset.wallBounds();
        const scalar thickest = inset.thickest();
        for (label low = 0; low < nZones; ++low)
        {
            const zoneBoundary& under = *boundaries_[low];
            if (low != high && zones_.liesOver(high, low)
                && (!inset.periods().empty()
                    || distanceBetween(box, under.wallBounds())
                           < cells * max(thickest, under.thickest())))
            {
                // Any of its images may be near
                const boundarySurface& walls = under.walls();
                scalar near = walls.thickestNear(
                    inset.periods().empty()
                        ? box
                        : boundBox(
                            point::uniform(-GREAT), point::uniform(GREAT)),
                    cells,
                    thickest);

                // The finer zone cannot take a gap over that it comes nowhere
                // near to spanning
                if (near > thickest && inset.periods().empty()

                    && walls.thickestNear(inset.bounds(), 2, thickest) == 0)
                {
                    near = 0;
                }
                reaches_[high * nZones + low] = cells * near;
                reaches_[low * nZones + high] = cells * near;
            }
        }
    }
}

wallGap gapGauge::measure(
    label own, const point& centre, const location* places) const
{
    List<location> all(zones_.size());
    forAll(all, zone)
    {
        (all[zone] = places[zone]).zone = zone;
    }
    return measure(own, centre, all);
}

wallGap gapGauge::measure(
    label own, const point& centre, const UList<location>& places) const
{
    wallGap narrowest;
    for (const location& place : places)
    {
        const label zone = place.zone;
        const scalar reach = this->reach(own, zone);
        if (reach == 0)
        {
            continue;
        }
        const zoneBoundary &mine = *boundaries_[own],
                           &theirs = *boundaries_[zone];
        const vector& shift = place.shift;
        const auto near = mine.nearestOwnWall(centre, reach, theirs, shift);
        if (!near)
        {
            continue;
        }
        const scalar ownDistance = mag(near->position - centre);
        const auto far = theirs.nearestOwnWall(
            centre + shift, reach - ownDistance, mine, -shift);
        if (!far)
        {
            continue;
        }

        const vector toOtherWall = far->position - centre - shift;
        const scalar width = ownDistance + mag(toOtherWall);
        const scalar preference = zones_.liesOver(own, zone) ? 1.01 : 1 / 1.01;
        const wallGap gap{
            zone,
            width,
            toOtherWall,
            far->normal,
            far->face,
            ownDistance,
            near->thickness,
            width / max(near->thickness, far->thickness) - gapCells_,
            near->thickness < preference * far->thickness,
            near->isWall && far->isWall};
        if (gap.isNarrow() && gap.width < narrowest.width)
        {
            narrowest = gap;
        }
    }
    return narrowest;
}

} // namespace Foam::bfecc
